import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var DECIMAL=/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i,FORTRAN_WIDE_EXPONENT=/^([+-]?\d*\.\d+)([+-]\d{3})$/,MISSING=/^(?:|[+-]?nan|na|n\/a|#n\/a|<na>|null|none|\.)$/i,INFINITE=/^[+-]?(?:inf|infinity|∞)$/i,
QUALIFIED_NAN=/^[+-]?(?:nan\(\w*\)|nan[qs]|[qs]nan)$/i,WINDOWS_NAN=/^[+-]?1[.,]#(?:IND|[QS]NAN|[QS]NB|[QS]O|[RT])0*(?:e[+-]0+)?$/i,WINDOWS_INFINITE=/^(?:[+-]?1[.,]#INF0*|\+?1[.,]#(?:J|IO))(?:e[+-]0+)?$/i,
DATE=String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.](?:\d\d?|[a-z]{3})[-/.]\d\d(?:\d\d)?`,CLOCK=String.raw`\d{1,4}:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?`,MOMENT=new RegExp(`^(?:(?:${DATE})(?:[\
T _]${CLOCK})?|${CLOCK})$`,"i"),isMoment=cell=>MOMENT.test(cell);function isMissing(cell){return MISSING.test(cell)||QUALIFIED_NAN.test(cell)||WINDOWS_NAN.test(cell)}function parseNumber(cell){return DECIMAL.
test(cell)?Number(cell.replace(/d/i,"e")):isMissing(cell)?NaN:INFINITE.test(cell)||WINDOWS_INFINITE.test(cell)?cell.startsWith("-")?-1/0:1/0:cell.startsWith("\u2212")?parseNumber(`-${cell.slice(1)}`):
FORTRAN_WIDE_EXPONENT.test(cell)?Number(cell.replace(FORTRAN_WIDE_EXPONENT,"$1e$2")):void 0}var WRITTEN_WITH={".":/^[+−-]?(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.\d*)?(?:[ed][+-]?\d+)?$/i,",":/^[+−-]?(?:[1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,\d+)?(?:[ed][+-]?\d+)?$/i};
function isWrittenWith(mark,cell){return WRITTEN_WITH[mark].test(cell)&&/^[+−-]?[.,]?\d/.test(cell)}function withDecimalPoint(mark,cell){return mark==="."?cell.replace(/[,\s'’]/g,""):cell.replace(
/[.\s'’]/g,"").replace(",",".")}export{isMoment,isMissing,parseNumber,isWrittenWith,withDecimalPoint};
