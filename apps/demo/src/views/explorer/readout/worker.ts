import { serve } from "../../../jobs/serve";
import { compute } from "./compute";

serve(compute);
