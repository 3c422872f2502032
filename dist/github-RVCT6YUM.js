import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  publishToGitHub
} from "./chunk-YBT66MRP.js";
import "./chunk-CWCBYEL5.js";
import "./chunk-JCPVI3KD.js";
import "./chunk-JQZQSJAZ.js";
import "./chunk-KATXAPIN.js";
import "./chunk-MRCDFMDH.js";
import "./chunk-NV5WPINZ.js";
export {
  publishToGitHub
};
