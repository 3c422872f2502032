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
  AST: () => import_chunk_OQ24PSVX.AST,
  GLOBSTAR: () => import_chunk_OQ24PSVX.GLOBSTAR,
  Minimatch: () => import_chunk_OQ24PSVX.Minimatch,
  braceExpand: () => import_chunk_OQ24PSVX.braceExpand,
  defaults: () => import_chunk_OQ24PSVX.defaults,
  escape: () => import_chunk_OQ24PSVX.escape,
  filter: () => import_chunk_OQ24PSVX.filter,
  makeRe: () => import_chunk_OQ24PSVX.makeRe,
  match: () => import_chunk_OQ24PSVX.match,
  minimatch: () => import_chunk_OQ24PSVX.minimatch,
  sep: () => import_chunk_OQ24PSVX.sep,
  unescape: () => import_chunk_OQ24PSVX.unescape
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OQ24PSVX = require("./chunk-OQ24PSVX.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
