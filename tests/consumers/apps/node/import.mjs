import * as knurl from "knurl";
import * as exporters from "knurl/export";
import exercise from "./exercise.cjs";

await exercise(knurl, exporters);
