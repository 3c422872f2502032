import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  publishToGitHub
} from "./chunk-37YE533C.js";
import "./chunk-53GO2QBH.js";
import "./chunk-JCPVI3KD.js";
import "./chunk-JQZQSJAZ.js";
import "./chunk-KATXAPIN.js";
import "./chunk-AFGZ3IC5.js";
import "./chunk-NV5WPINZ.js";
export {
  publishToGitHub
};
