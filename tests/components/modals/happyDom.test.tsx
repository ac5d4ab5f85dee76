// @vitest-environment happy-dom
import { describeInFakeDom } from "./fakeDom.js";

describeInFakeDom("happy-dom");
