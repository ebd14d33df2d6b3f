import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
function roundToDigits(value,digits){if(digits>=17||!Number.isFinite(value))return value;if(value.toExponential(digits).includes("5e")){let tie=new RegExp(`^(-?\\d{${digits-1}}[02468])50*e(.*)`).exec(
value.toExponential(100).replace(".",""));if(tie)return+`${tie[1]}e${Number(tie[2])-digits+1}`}return Number(value.toExponential(digits-1))}function roundToPlaces(value,places){let tie=Number.isInteger(
value*2**(places+1))&&/^(.*[02468]\.?)5$/.exec(value.toFixed(places+1));return Number(tie?tie[1]:value.toFixed(places))}export{roundToDigits,roundToPlaces};
