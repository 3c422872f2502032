'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  publishToGitHub: () => import_chunk_OFTNXHNB.publishToGitHub
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OFTNXHNB = require("./chunk-OFTNXHNB.js");
var import_chunk_77TLOBVX = require("./chunk-77TLOBVX.js");
var import_chunk_OR5G6ZDV = require("./chunk-OR5G6ZDV.js");
var import_chunk_FLUU4RP5 = require("./chunk-FLUU4RP5.js");
var import_chunk_BPBECKF5 = require("./chunk-BPBECKF5.js");
var import_chunk_UNYA27QS = require("./chunk-UNYA27QS.js");
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
