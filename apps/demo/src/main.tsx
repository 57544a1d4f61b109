import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "@fontsource-variable/source-serif-4";
import "temml/dist/Temml-Local.css";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/results.css";
import "./styles/narrow.css";
import { render } from "preact";
import { App } from "./shell/app";

render(<App />, document.getElementById("app") as HTMLElement);
