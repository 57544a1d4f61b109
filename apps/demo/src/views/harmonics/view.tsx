import type { VNode } from "preact";
import { SphereBench } from "./sphere/bench";
import { FIELDS as SPHERE_FIELDS } from "./sphere/fields";
import { ZernikeBench } from "./zernike/bench";
import { FIELDS as ZERNIKE_FIELDS } from "./zernike/fields";

export const parameters = Object.keys({ ...SPHERE_FIELDS, ...ZERNIKE_FIELDS });

export function View(): VNode {
  return (
    <>
      <SphereBench />
      <ZernikeBench />
    </>
  );
}
