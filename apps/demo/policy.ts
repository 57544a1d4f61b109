/** The content security policy of the demo and its manual: no other origin, no inline script or style, and no `eval`. */
export const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";
