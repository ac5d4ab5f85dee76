// @vitest-environment happy-dom
import { describeInSimulatedDom } from "./simulatedDom.js";

describeInSimulatedDom("happy-dom");
