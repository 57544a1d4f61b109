import type { VNode } from "preact";
import { IntegralBench } from "./integral/bench";
import { FIELDS as INTEGRAL_FIELDS } from "./integral/fields";
import { RuleBench } from "./rule/bench";
import { FIELDS as RULE_FIELDS } from "./rule/fields";

export const parameters = Object.keys({ ...RULE_FIELDS, ...INTEGRAL_FIELDS });

export function View(): VNode {
  return (
    <>
      <IntegralBench />
      <RuleBench />
    </>
  );
}
