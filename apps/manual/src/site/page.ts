/** A heading and the text below it, up to the next heading. */
export interface Section {
  title: string;
  depth: number;
  anchor: string;
  text: string;
}

export interface Page {
  /** The file or folder of the repository that it shows. */
  file: string;
  title: string;
  html: string;
  /** None for source code, which is not searched. */
  sections: Section[];
  /** Names in code font that link to a section of this page, by its anchor. Search finds the section by them. */
  aliases: Map<string, string[]>;
}

/** Takes a file or folder of the repository into the site, and gives the link to it, or undefined if there is none. */
export type Linker = (target: string) => string | undefined;
