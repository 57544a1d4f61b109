import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CopyButton } from "../controls/copy-button";
import { formatRoute } from "../state/route";
import { RouterContext, useRoute } from "../state/use-route";
import { Logo } from "./logo";
import { ViewHost } from "./view-host";
import { VIEWS } from "./views";

export function App(): VNode {
  const router = useRoute();
  const { view, params } = router.route;
  const entry = VIEWS.find(({ path }) => path === view) ?? VIEWS[0];
  const heading = useRef<HTMLHeadingElement>(null);

  // Each tab leads back to its view as it was left.
  const links = useRef<Record<string, string>>({}).current;
  links[entry.path] = formatRoute({ view: entry.path, params });

  useLayoutEffect(() => {
    document.title = `${entry.title} · Lemniscate`;
    scrollTo(0, 0);
  }, [entry]);

  return (
    <RouterContext.Provider value={router}>
      <header class="masthead">
        <button type="button" class="button skip" onClick={() => heading.current?.focus()}>
          Skip to content
        </button>
        <span class="brand">
          <Logo />
          Lemniscate
        </span>
        <nav aria-label="Views">
          {VIEWS.map(({ path, tab }) => (
            <a key={path} href={links[path] ?? `#/${path}`} aria-current={path === entry.path ? "page" : undefined}>
              {tab}
            </a>
          ))}
        </nav>
        <div class="actions">
          <a class="button" href="manual/">
            Manual
          </a>
          <CopyButton label="Copy link" text={new URL(links[entry.path], location.href).href} />
        </div>
      </header>
      <main>
        {view !== "" && view !== entry.path && (
          <p class="notice" role="alert">
            There is no view called “{view.slice(0, 40)}”, so here is the first one.
          </p>
        )}
        <div class="intro">
          <h1 ref={heading} tabIndex={-1}>
            {entry.title}
          </h1>
          <p>{entry.summary}</p>
          <ul aria-label="Packages in use">
            {entry.libraries.map((name) => (
              <li key={name}>@lemniscate/{name}</li>
            ))}
          </ul>
        </div>
        <ViewHost key={entry.path} entry={entry} />
      </main>
      <footer>
        Every number here is computed in your browser, and nothing is sent anywhere. The four methods follow H.-Y. Zhang
        and W.-J. Jiang, <cite>Results in Applied Mathematics</cite> 23 (2024) 100479.
      </footer>
    </RouterContext.Provider>
  );
}
