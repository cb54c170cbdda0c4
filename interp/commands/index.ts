import type { Definition } from "../definition.ts";
import { BACKGROUND_ERROR_COMMANDS } from "../events/background-errors.ts";
import { ARRAY_COMMANDS } from "./array.ts";
import { CLOCK_COMMANDS } from "./clock.ts";
import { COROUTINE_COMMANDS } from "./coroutines.ts";
import { DATA_COMMANDS } from "./data.ts";
import { EVALUATION_COMMANDS } from "./evaluation.ts";
import { EXCEPTION_COMMANDS } from "./exceptions.ts";
import { IF_COMMANDS } from "./if.ts";
import { INFO_COMMANDS } from "./info.ts";
import { INTERP_COMMANDS } from "./interp.ts";
import { LOOP_COMMANDS } from "./loops.ts";
import { MATH_COMMANDS } from "./math.ts";
import { NAMESPACE_COMMANDS } from "./namespace.ts";
import { PACKAGE_COMMANDS } from "./package.ts";
import { PROCEDURE_COMMANDS } from "./procedures.ts";
import { REGEXP_COMMANDS } from "./regexp.ts";
import { SWITCH_COMMANDS } from "./switch.ts";
import { SYSTEM_COMMANDS } from "./system.ts";
import { TIMING_COMMANDS } from "./timing.ts";
import { TRACE_COMMANDS } from "./trace.ts";
import { VARIABLE_COMMANDS } from "./variables.ts";

/** Every built-in command. */
export const BUILT_IN_COMMANDS: readonly (readonly Definition[])[] = [
  ARRAY_COMMANDS,
  COROUTINE_COMMANDS,
  EVALUATION_COMMANDS,
  EXCEPTION_COMMANDS,
  INFO_COMMANDS,
  INTERP_COMMANDS,
  LOOP_COMMANDS,
  MATH_COMMANDS,
  NAMESPACE_COMMANDS,
  PROCEDURE_COMMANDS,
  SWITCH_COMMANDS,
  TIMING_COMMANDS,
  TRACE_COMMANDS,
  VARIABLE_COMMANDS,
  IF_COMMANDS,
  BACKGROUND_ERROR_COMMANDS,

  CLOCK_COMMANDS,
  PACKAGE_COMMANDS,
  DATA_COMMANDS,
  REGEXP_COMMANDS,
  SYSTEM_COMMANDS,
];
