import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var FROM_BEST_TO_WORST=["pass","awaiting_review","not_recorded","changed","invalid_inputs","error"];function worstOf(statuses){return FROM_BEST_TO_WORST.findLast(status=>statuses.includes(status))??"e\
rror"}function scenarioStatus(scenario){return worstOf([worstOf(scenario.domains.map(({status})=>status)),scenario.broken_invariants?.length?"changed":"pass",scenario.fails_unchecked?"not_recorded":"p\
ass"])}function failedReport(problems){return{version:1,status:"error",plan:[],problems,scenarios:[]}}var EXIT={pass:0,verdictAgainst:1,noVerdict:2},exitCodeOf=status=>status==="pass"?EXIT.pass:status===
"error"?EXIT.noVerdict:EXIT.verdictAgainst,unlessEmpty=items=>items.length>0?items:void 0;export{worstOf,scenarioStatus,failedReport,EXIT,exitCodeOf,unlessEmpty};
