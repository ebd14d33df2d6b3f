import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{roundToDigits}from"./chunk-O7WVT6NC.js";var DEFAULT_TOLERANCE={tolerance:.1,tolerance_type:"percent",absolute_floor:1e-9},EXACT={tolerance:0,tolerance_type:"absolute",absolute_floor:0};function overridden(base,settings){return{tolerance:settings.
tolerance??base.tolerance,tolerance_type:settings.tolerance_type??base.tolerance_type,absolute_floor:settings.absolute_floor??base.absolute_floor}}function digitsProblems({tolerance,tolerance_type},placeOf){
return tolerance_type!=="significant_digits"||Number.isInteger(tolerance)&&tolerance>=1?[]:[{...placeOf(["tolerance"]),message:`${tolerance} is no number of significant digits.`,remedy:"Give a whole n\
umber, 1 or more."}]}function allowanceAt(expected,tolerance){let allowance=ownAllowanceAt(Math.abs(expected),tolerance);return tolerance.at_most===void 0?allowance:Math.min(allowance,tolerance.at_most)}
function leastAllowance(applied){let{tolerance,tolerance_type,absolute_floor,at_most}=applied;return at_most===void 0&&tolerance_type==="percent"?{share:tolerance/100,floor:absolute_floor}:{share:0,floor:at_most===
void 0&&tolerance_type==="absolute"?tolerance:0}}function ownAllowanceAt(size,{tolerance,tolerance_type,absolute_floor}){return tolerance_type==="percent"?Math.max(tolerance/100*size,absolute_floor):tolerance_type===
"absolute"?tolerance:Math.max(.5*10**(Math.floor(Math.log10(size))+1-tolerance),absolute_floor)}function isWithin(expected,actual,tolerance,exactDifference){let difference=exactDifference??(expected===
actual?0:Math.abs(actual-expected));if(difference===0)return!0;if(!Number.isFinite(expected)||!Number.isFinite(actual))return Number.isNaN(expected)&&Number.isNaN(actual);if(tolerance.tolerance_type===
"significant_digits")return agreeToDigits(expected,actual,tolerance,difference);let allowance=allowanceAt(expected,tolerance);return difference<=allowance?!0:exactDifference===void 0&&difference<=allowance+
roundingOf(expected,actual,allowance)}function roundingOf(expected,actual,allowance){return Math.min(Number.EPSILON*(Math.max(Math.abs(expected),Math.abs(actual))+allowance),allowance/100)}function agreeToDigits(expected,actual,tolerance,difference){
let{tolerance:digits,absolute_floor,at_most=1/0}=tolerance;return difference>at_most?!1:expected===actual?difference<=allowanceAt(expected,tolerance):difference<=absolute_floor||roundToDigits(expected,
digits)===roundToDigits(actual,digits)}export{DEFAULT_TOLERANCE,EXACT,overridden,digitsProblems,allowanceAt,leastAllowance,isWithin};
