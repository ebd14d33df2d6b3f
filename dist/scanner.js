import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{scanPath}from"./chunks/chunk-N7L2LSO7.js";import"./chunks/chunk-4U5N5PR3.js";import"./chunks/chunk-G62WOK2D.js";import"./chunks/chunk-WWHACQX4.js";import"./chunks/chunk-R4PUZN2A.js";import"./chunks/chunk-FFXDCFME.js";
import"./chunks/chunk-65OARKU3.js";import"./chunks/chunk-GH6ER3CA.js";import"./chunks/chunk-HRSVY7H7.js";import"./chunks/chunk-TUOHOZHT.js";import"./chunks/chunk-C3DJGVIQ.js";import"./chunks/chunk-6EO3M6KP.js";
import{collecting}from"./chunks/chunk-PBOQRWHD.js";import"./chunks/chunk-3GMEM4J3.js";import{parentPort,workerData}from"node:worker_threads";function memoryOf(scanned2){let parts=scanned2.format==="table"?scanned2.columns.values():[scanned2.format==="json"?scanned2.bytes:scanned2.list];return[...new Set(Array.from(parts,({buffer})=>buffer))].
filter(({byteLength})=>byteLength>Buffer.poolSize)}var{path,options}=workerData,problems=[],scanned=collecting(problems,()=>scanPath(path,options));parentPort.postMessage({scanned,problems},scanned&&memoryOf(
scanned));
