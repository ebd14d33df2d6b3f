import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{processAnimal}from"./chunks/chunk-ANXCAHU7.js";import"./chunks/chunk-YJUZ6N5H.js";import"./chunks/chunk-XN4H5R2J.js";import"./chunks/chunk-SASOGTG3.js";import"./chunks/chunk-HPSW7AWA.js";import"./chunks/chunk-5MDAK5S4.js";
import"./chunks/chunk-EUGSIRIU.js";import"./chunks/chunk-7ENZ4N2U.js";import"./chunks/chunk-XZOZEAKM.js";import"./chunks/chunk-W27NQ3YW.js";import"./chunks/chunk-WNXG2BKQ.js";import"./chunks/chunk-G62WOK2D.js";
import"./chunks/chunk-WWHACQX4.js";import"./chunks/chunk-R4PUZN2A.js";import"./chunks/chunk-FFXDCFME.js";import"./chunks/chunk-65OARKU3.js";import"./chunks/chunk-GH6ER3CA.js";import"./chunks/chunk-HRSVY7H7.js";
import"./chunks/chunk-TUOHOZHT.js";import"./chunks/chunk-C3DJGVIQ.js";import"./chunks/chunk-6EO3M6KP.js";import{problemsOf}from"./chunks/chunk-PBOQRWHD.js";import"./chunks/chunk-3GMEM4J3.js";import{parentPort}from"node:worker_threads";parentPort.on("message",task=>{processAnimal(task).catch(error=>({problems:problemsOf(error)})).then(answer=>{parentPort.postMessage(answer)})});
