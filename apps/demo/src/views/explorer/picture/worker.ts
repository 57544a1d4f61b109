import { serve } from "../../../jobs/serve";
import { colourBand, type Band } from "./colouring";
import { sampleCurves, type CurvesPass } from "./curves";

serve((pass: CurvesPass | Band) => ("samples" in pass ? sampleCurves(pass) : colourBand(pass)));
