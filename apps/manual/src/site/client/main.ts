import "@fontsource-variable/inter";
import "@fontsource-variable/jetbrains-mono";
import "@fontsource-variable/source-serif-4";
import "../../../../demo/src/styles/theme.css";
import "./frame.css";
import "./content.css";
import { attachSearch } from "./search";

attachSearch(document.querySelector(".search") as HTMLElement);
