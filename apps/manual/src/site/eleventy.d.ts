// Eleventy ships no declarations. These cover what build.ts uses.
declare module "@11ty/eleventy" {
  export interface Configuration {
    addTemplate(path: string, content: string | { render(data: never): string }, data?: object): void;
    addPassthroughCopy(targets: Record<string, string>): void;
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: false; config(configuration: Configuration): void },
    );
    write(): Promise<unknown>;
  }
}
