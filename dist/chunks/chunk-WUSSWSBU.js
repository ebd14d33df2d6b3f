import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  __commonJS,
  __toESM
} from "./chunk-VX4HL5QL.js";

// node_modules/strftime/strftime.js
var require_strftime = __commonJS({
  "node_modules/strftime/strftime.js"(exports, module) {
    (function() {
      var Locales = {
        de_DE: {
          identifier: "de-DE",
          days: ["Sonntag", "Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag"],
          shortDays: ["So", "Mo", "Di", "Mi", "Do", "Fr", "Sa"],
          months: ["Januar", "Februar", "M\xE4rz", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober", "November", "Dezember"],
          shortMonths: ["Jan", "Feb", "M\xE4r", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d.%m.%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        en_CA: {
          identifier: "en-CA",
          days: ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"],
          shortDays: ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"],
          months: ["January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"],
          shortMonths: ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
          ordinalSuffixes: [
            "st",
            "nd",
            "rd",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "st",
            "nd",
            "rd",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "st"
          ],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d/%m/%y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%r",
            x: "%D"
          }
        },
        en_US: {
          identifier: "en-US",
          days: ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"],
          shortDays: ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"],
          months: ["January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"],
          shortMonths: ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
          ordinalSuffixes: [
            "st",
            "nd",
            "rd",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "st",
            "nd",
            "rd",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "th",
            "st"
          ],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%m/%d/%y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%r",
            x: "%D"
          }
        },
        es_MX: {
          identifier: "es-MX",
          days: ["domingo", "lunes", "martes", "mi\xE9rcoles", "jueves", "viernes", "s\xE1bado"],
          shortDays: ["dom", "lun", "mar", "mi\xE9", "jue", "vie", "s\xE1b"],
          months: ["enero", "febrero", "marzo", "abril", "mayo", "junio", "julio", "agosto", "septiembre", "octubre", "noviembre", "diciembre"],
          shortMonths: ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d/%m/%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        fr_FR: {
          identifier: "fr-FR",
          days: ["dimanche", "lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi"],
          shortDays: ["dim.", "lun.", "mar.", "mer.", "jeu.", "ven.", "sam."],
          months: ["janvier", "f\xE9vrier", "mars", "avril", "mai", "juin", "juillet", "ao\xFBt", "septembre", "octobre", "novembre", "d\xE9cembre"],
          shortMonths: ["janv.", "f\xE9vr.", "mars", "avril", "mai", "juin", "juil.", "ao\xFBt", "sept.", "oct.", "nov.", "d\xE9c."],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d/%m/%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        it_IT: {
          identifier: "it-IT",
          days: ["domenica", "luned\xEC", "marted\xEC", "mercoled\xEC", "gioved\xEC", "venerd\xEC", "sabato"],
          shortDays: ["dom", "lun", "mar", "mer", "gio", "ven", "sab"],
          months: ["gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno", "luglio", "agosto", "settembre", "ottobre", "novembre", "dicembre"],
          shortMonths: ["gen", "feb", "mar", "apr", "mag", "giu", "lug", "ago", "set", "ott", "nov", "dic"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d/%m/%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        nl_NL: {
          identifier: "nl-NL",
          days: ["zondag", "maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag"],
          shortDays: ["zo", "ma", "di", "wo", "do", "vr", "za"],
          months: ["januari", "februari", "maart", "april", "mei", "juni", "juli", "augustus", "september", "oktober", "november", "december"],
          shortMonths: ["jan", "feb", "mrt", "apr", "mei", "jun", "jul", "aug", "sep", "okt", "nov", "dec"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d-%m-%y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        pt_BR: {
          identifier: "pt-BR",
          days: ["domingo", "segunda", "ter\xE7a", "quarta", "quinta", "sexta", "s\xE1bado"],
          shortDays: ["Dom", "Seg", "Ter", "Qua", "Qui", "Sex", "S\xE1b"],
          months: ["janeiro", "fevereiro", "mar\xE7o", "abril", "maio", "junho", "julho", "agosto", "setembro", "outubro", "novembro", "dezembro"],
          shortMonths: ["Jan", "Fev", "Mar", "Abr", "Mai", "Jun", "Jul", "Ago", "Set", "Out", "Nov", "Dez"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d-%m-%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        ru_RU: {
          identifier: "ru-RU",
          days: ["\u0412\u043E\u0441\u043A\u0440\u0435\u0441\u0435\u043D\u044C\u0435", "\u041F\u043E\u043D\u0435\u0434\u0435\u043B\u044C\u043D\u0438\u043A", "\u0412\u0442\u043E\u0440\u043D\u0438\u043A", "\u0421\u0440\u0435\u0434\u0430", "\u0427\u0435\u0442\u0432\u0435\u0440\u0433", "\u041F\u044F\u0442\u043D\u0438\u0446\u0430", "\u0421\u0443\u0431\u0431\u043E\u0442\u0430"],
          shortDays: ["\u0412\u0441", "\u041F\u043D", "\u0412\u0442", "\u0421\u0440", "\u0427\u0442", "\u041F\u0442", "\u0421\u0431"],
          months: ["\u042F\u043D\u0432\u0430\u0440\u044C", "\u0424\u0435\u0432\u0440\u0430\u043B\u044C", "\u041C\u0430\u0440\u0442", "\u0410\u043F\u0440\u0435\u043B\u044C", "\u041C\u0430\u0439", "\u0418\u044E\u043D\u044C", "\u0418\u044E\u043B\u044C", "\u0410\u0432\u0433\u0443\u0441\u0442", "\u0421\u0435\u043D\u0442\u044F\u0431\u0440\u044C", "\u041E\u043A\u0442\u044F\u0431\u0440\u044C", "\u041D\u043E\u044F\u0431\u0440\u044C", "\u0414\u0435\u043A\u0430\u0431\u0440\u044C"],
          shortMonths: ["\u044F\u043D\u0432", "\u0444\u0435\u0432", "\u043C\u0430\u0440", "\u0430\u043F\u0440", "\u043C\u0430\u0439", "\u0438\u044E\u043D", "\u0438\u044E\u043B", "\u0430\u0432\u0433", "\u0441\u0435\u043D", "\u043E\u043A\u0442", "\u043D\u043E\u044F", "\u0434\u0435\u043A"],
          AM: "AM",
          PM: "PM",
          am: "am",
          pm: "pm",
          formats: {
            c: "%a %d %b %Y %X",
            D: "%d.%m.%y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        tr_TR: {
          identifier: "tr-TR",
          days: ["Pazar", "Pazartesi", "Sal\u0131", "\xC7ar\u015Famba", "Per\u015Fembe", "Cuma", "Cumartesi"],
          shortDays: ["Paz", "Pzt", "Sal", "\xC7r\u015F", "Pr\u015F", "Cum", "Cts"],
          months: ["Ocak", "\u015Eubat", "Mart", "Nisan", "May\u0131s", "Haziran", "Temmuz", "A\u011Fustos", "Eyl\xFCl", "Ekim", "Kas\u0131m", "Aral\u0131k"],
          shortMonths: ["Oca", "\u015Eub", "Mar", "Nis", "May", "Haz", "Tem", "A\u011Fu", "Eyl", "Eki", "Kas", "Ara"],
          AM: "\xD6\xD6",
          PM: "\xD6S",
          am: "\xD6\xD6",
          pm: "\xD6S",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d-%m-%Y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%T",
            x: "%D"
          }
        },
        // By michaeljayt<michaeljayt@gmail.com>
        // https://github.com/michaeljayt/strftime/commit/bcb4c12743811d51e568175aa7bff3fd2a77cef3
        zh_CN: {
          identifier: "zh-CN",
          days: ["\u661F\u671F\u65E5", "\u661F\u671F\u4E00", "\u661F\u671F\u4E8C", "\u661F\u671F\u4E09", "\u661F\u671F\u56DB", "\u661F\u671F\u4E94", "\u661F\u671F\u516D"],
          shortDays: ["\u65E5", "\u4E00", "\u4E8C", "\u4E09", "\u56DB", "\u4E94", "\u516D"],
          months: ["\u4E00\u6708", "\u4E8C\u6708", "\u4E09\u6708", "\u56DB\u6708", "\u4E94\u6708", "\u516D\u6708", "\u4E03\u6708", "\u516B\u6708", "\u4E5D\u6708", "\u5341\u6708", "\u5341\u4E00\u6708", "\u5341\u4E8C\u6708"],
          shortMonths: ["\u4E00\u6708", "\u4E8C\u6708", "\u4E09\u6708", "\u56DB\u6708", "\u4E94\u6708", "\u516D\u6708", "\u4E03\u6708", "\u516B\u6708", "\u4E5D\u6708", "\u5341\u6708", "\u5341\u4E00\u6708", "\u5341\u4E8C\u6708"],
          AM: "\u4E0A\u5348",
          PM: "\u4E0B\u5348",
          am: "\u4E0A\u5348",
          pm: "\u4E0B\u5348",
          formats: {
            c: "%a %d %b %Y %X %Z",
            D: "%d/%m/%y",
            F: "%Y-%m-%d",
            R: "%H:%M",
            r: "%I:%M:%S %p",
            T: "%H:%M:%S",
            v: "%e-%b-%Y",
            X: "%r",
            x: "%D"
          }
        }
      };
      var DefaultLocale = Locales["en_US"], defaultStrftime = new Strftime(DefaultLocale, 0, false), isCommonJS = typeof module !== "undefined", namespace;
      if (isCommonJS) {
        namespace = module.exports = defaultStrftime;
      } else {
        namespace = (function() {
          return this || (1, eval)("this");
        })();
        namespace.strftime = defaultStrftime;
      }
      if (typeof Date.now !== "function") {
        Date.now = function() {
          return +/* @__PURE__ */ new Date();
        };
      }
      function Strftime(locale, customTimezoneOffset, useUtcTimezone) {
        var _locale = locale || DefaultLocale, _customTimezoneOffset = customTimezoneOffset || 0, _useUtcBasedDate = useUtcTimezone || false, _cachedDateTimestamp = 0, _cachedDate;
        function _strftime(format, date) {
          var timestamp;
          if (!date) {
            var currentTimestamp = Date.now();
            if (currentTimestamp > _cachedDateTimestamp) {
              _cachedDateTimestamp = currentTimestamp;
              _cachedDate = new Date(_cachedDateTimestamp);
              timestamp = _cachedDateTimestamp;
              if (_useUtcBasedDate) {
                _cachedDate = new Date(_cachedDateTimestamp + getTimestampToUtcOffsetFor(_cachedDate) + _customTimezoneOffset);
              }
            } else {
              timestamp = _cachedDateTimestamp;
            }
            date = _cachedDate;
          } else {
            timestamp = date.getTime();
            if (_useUtcBasedDate) {
              var utcOffset = getTimestampToUtcOffsetFor(date);
              date = new Date(timestamp + utcOffset + _customTimezoneOffset);
              if (getTimestampToUtcOffsetFor(date) !== utcOffset) {
                var newUTCOffset = getTimestampToUtcOffsetFor(date);
                date = new Date(timestamp + newUTCOffset + _customTimezoneOffset);
              }
            }
          }
          return _processFormat(format, date, _locale, timestamp);
        }
        function _processFormat(format, date, locale2, timestamp) {
          var resultString = "", padding = null, isInScope = false, length = format.length, extendedTZ = false;
          for (var i = 0; i < length; i++) {
            var currentCharCode = format.charCodeAt(i);
            if (isInScope === true) {
              if (currentCharCode === 45) {
                padding = "";
                continue;
              } else if (currentCharCode === 95) {
                padding = " ";
                continue;
              } else if (currentCharCode === 48) {
                padding = "0";
                continue;
              } else if (currentCharCode === 58) {
                if (extendedTZ) {
                  warn("[WARNING] detected use of unsupported %:: or %::: modifiers to strftime");
                }
                extendedTZ = true;
                continue;
              }
              switch (currentCharCode) {
                // Examples for new Date(0) in GMT
                // '%'
                // case '%':
                case 37:
                  resultString += "%";
                  break;
                // 'Thursday'
                // case 'A':
                case 65:
                  resultString += locale2.days[date.getDay()];
                  break;
                // 'January'
                // case 'B':
                case 66:
                  resultString += locale2.months[date.getMonth()];
                  break;
                // '19'
                // case 'C':
                case 67:
                  resultString += padTill2(Math.floor(date.getFullYear() / 100), padding);
                  break;
                // '01/01/70'
                // case 'D':
                case 68:
                  resultString += _processFormat(locale2.formats.D, date, locale2, timestamp);
                  break;
                // '1970-01-01'
                // case 'F':
                case 70:
                  resultString += _processFormat(locale2.formats.F, date, locale2, timestamp);
                  break;
                // '00'
                // case 'H':
                case 72:
                  resultString += padTill2(date.getHours(), padding);
                  break;
                // '12'
                // case 'I':
                case 73:
                  resultString += padTill2(hours12(date.getHours()), padding);
                  break;
                // '000'
                // case 'L':
                case 76:
                  resultString += padTill3(Math.floor(timestamp % 1e3));
                  break;
                // '00'
                // case 'M':
                case 77:
                  resultString += padTill2(date.getMinutes(), padding);
                  break;
                // 'am'
                // case 'P':
                case 80:
                  resultString += date.getHours() < 12 ? locale2.am : locale2.pm;
                  break;
                // '00:00'
                // case 'R':
                case 82:
                  resultString += _processFormat(locale2.formats.R, date, locale2, timestamp);
                  break;
                // '00'
                // case 'S':
                case 83:
                  resultString += padTill2(date.getSeconds(), padding);
                  break;
                // '00:00:00'
                // case 'T':
                case 84:
                  resultString += _processFormat(locale2.formats.T, date, locale2, timestamp);
                  break;
                // '00'
                // case 'U':
                case 85:
                  resultString += padTill2(weekNumber(date, "sunday"), padding);
                  break;
                // '00'
                // case 'W':
                case 87:
                  resultString += padTill2(weekNumber(date, "monday"), padding);
                  break;
                // '16:00:00'
                // case 'X':
                case 88:
                  resultString += _processFormat(locale2.formats.X, date, locale2, timestamp);
                  break;
                // '1970'
                // case 'Y':
                case 89:
                  resultString += date.getFullYear();
                  break;
                // 'GMT'
                // case 'Z':
                case 90:
                  if (_useUtcBasedDate && _customTimezoneOffset === 0) {
                    resultString += "GMT";
                  } else {
                    var tzName = getTimezoneName(date);
                    resultString += tzName || "";
                  }
                  break;
                // 'Thu'
                // case 'a':
                case 97:
                  resultString += locale2.shortDays[date.getDay()];
                  break;
                // 'Jan'
                // case 'b':
                case 98:
                  resultString += locale2.shortMonths[date.getMonth()];
                  break;
                // ''
                // case 'c':
                case 99:
                  resultString += _processFormat(locale2.formats.c, date, locale2, timestamp);
                  break;
                // '01'
                // case 'd':
                case 100:
                  resultString += padTill2(date.getDate(), padding);
                  break;
                // ' 1'
                // case 'e':
                case 101:
                  resultString += padTill2(date.getDate(), padding == null ? " " : padding);
                  break;
                // 'Jan'
                // case 'h':
                case 104:
                  resultString += locale2.shortMonths[date.getMonth()];
                  break;
                // '000'
                // case 'j':
                case 106:
                  var y = new Date(date.getFullYear(), 0, 1);
                  var day = Math.ceil((date.getTime() - y.getTime()) / (1e3 * 60 * 60 * 24));
                  resultString += padTill3(day);
                  break;
                // ' 0'
                // case 'k':
                case 107:
                  resultString += padTill2(date.getHours(), padding == null ? " " : padding);
                  break;
                // '12'
                // case 'l':
                case 108:
                  resultString += padTill2(hours12(date.getHours()), padding == null ? " " : padding);
                  break;
                // '01'
                // case 'm':
                case 109:
                  resultString += padTill2(date.getMonth() + 1, padding);
                  break;
                // '\n'
                // case 'n':
                case 110:
                  resultString += "\n";
                  break;
                // '1st'
                // case 'o':
                case 111:
                  var day = date.getDate();
                  if (locale2.ordinalSuffixes) {
                    resultString += String(day) + (locale2.ordinalSuffixes[day - 1] || ordinal(day));
                  } else {
                    resultString += String(day) + ordinal(day);
                  }
                  break;
                // 'AM'
                // case 'p':
                case 112:
                  resultString += date.getHours() < 12 ? locale2.AM : locale2.PM;
                  break;
                // '12:00:00 AM'
                // case 'r':
                case 114:
                  resultString += _processFormat(locale2.formats.r, date, locale2, timestamp);
                  break;
                // '0'
                // case 's':
                case 115:
                  resultString += Math.floor(timestamp / 1e3);
                  break;
                // '\t'
                // case 't':
                case 116:
                  resultString += "	";
                  break;
                // '4'
                // case 'u':
                case 117:
                  var day = date.getDay();
                  resultString += day === 0 ? 7 : day;
                  break;
                // 1 - 7, Monday is first day of the week
                // ' 1-Jan-1970'
                // case 'v':
                case 118:
                  resultString += _processFormat(locale2.formats.v, date, locale2, timestamp);
                  break;
                // '4'
                // case 'w':
                case 119:
                  resultString += date.getDay();
                  break;
                // 0 - 6, Sunday is first day of the week
                // '12/31/69'
                // case 'x':
                case 120:
                  resultString += _processFormat(locale2.formats.x, date, locale2, timestamp);
                  break;
                // '70'
                // case 'y':
                case 121:
                  resultString += padTill2(date.getFullYear() % 100, padding);
                  break;
                // '+0000'
                // case 'z':
                case 122:
                  if (_useUtcBasedDate && _customTimezoneOffset === 0) {
                    resultString += extendedTZ ? "+00:00" : "+0000";
                  } else {
                    var off;
                    if (_customTimezoneOffset !== 0) {
                      off = _customTimezoneOffset / (60 * 1e3);
                    } else {
                      off = -date.getTimezoneOffset();
                    }
                    var sign = off < 0 ? "-" : "+";
                    var sep = extendedTZ ? ":" : "";
                    var hours = Math.floor(Math.abs(off / 60));
                    var mins = Math.abs(off % 60);
                    resultString += sign + padTill2(hours) + sep + padTill2(mins);
                  }
                  break;
                default:
                  if (isInScope) {
                    resultString += "%";
                  }
                  resultString += format[i];
                  break;
              }
              padding = null;
              isInScope = false;
              continue;
            }
            if (currentCharCode === 37) {
              isInScope = true;
              continue;
            }
            resultString += format[i];
          }
          return resultString;
        }
        var strftime2 = _strftime;
        strftime2.localize = function(locale2) {
          return new Strftime(locale2 || _locale, _customTimezoneOffset, _useUtcBasedDate);
        };
        strftime2.localizeByIdentifier = function(localeIdentifier) {
          var locale2 = Locales[localeIdentifier];
          if (!locale2) {
            warn('[WARNING] No locale found with identifier "' + localeIdentifier + '".');
            return strftime2;
          }
          return strftime2.localize(locale2);
        };
        strftime2.timezone = function(timezone) {
          var customTimezoneOffset2 = _customTimezoneOffset;
          var useUtcBasedDate = _useUtcBasedDate;
          var timezoneType = typeof timezone;
          if (timezoneType === "number" || timezoneType === "string") {
            useUtcBasedDate = true;
            if (timezoneType === "string") {
              var sign = timezone[0] === "-" ? -1 : 1, hours = parseInt(timezone.slice(1, 3), 10), minutes = parseInt(timezone.slice(3, 5), 10);
              customTimezoneOffset2 = sign * (60 * hours + minutes) * 60 * 1e3;
            } else if (timezoneType === "number") {
              customTimezoneOffset2 = timezone * 60 * 1e3;
            }
          }
          return new Strftime(_locale, customTimezoneOffset2, useUtcBasedDate);
        };
        strftime2.utc = function() {
          return new Strftime(_locale, _customTimezoneOffset, true);
        };
        return strftime2;
      }
      function padTill2(numberToPad, paddingChar) {
        if (paddingChar === "" || numberToPad > 9) {
          return "" + numberToPad;
        }
        if (paddingChar == null) {
          paddingChar = "0";
        }
        return paddingChar + numberToPad;
      }
      function padTill3(numberToPad) {
        if (numberToPad > 99) {
          return numberToPad;
        }
        if (numberToPad > 9) {
          return "0" + numberToPad;
        }
        return "00" + numberToPad;
      }
      function hours12(hour) {
        if (hour === 0) {
          return 12;
        } else if (hour > 12) {
          return hour - 12;
        }
        return hour;
      }
      function weekNumber(date, firstWeekday) {
        firstWeekday = firstWeekday || "sunday";
        var weekday = date.getDay();
        if (firstWeekday === "monday") {
          if (weekday === 0)
            weekday = 6;
          else
            weekday--;
        }
        var firstDayOfYearUtc = Date.UTC(date.getFullYear(), 0, 1), dateUtc = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()), yday = Math.floor((dateUtc - firstDayOfYearUtc) / 864e5), weekNum = (yday + 7 - weekday) / 7;
        return Math.floor(weekNum);
      }
      function ordinal(number) {
        var i = number % 10;
        var ii = number % 100;
        if (ii >= 11 && ii <= 13 || i === 0 || i >= 4) {
          return "th";
        }
        switch (i) {
          case 1:
            return "st";
          case 2:
            return "nd";
          case 3:
            return "rd";
        }
      }
      function getTimestampToUtcOffsetFor(date) {
        return (date.getTimezoneOffset() || 0) * 6e4;
      }
      function getTimezoneName(date, localeIdentifier) {
        return getShortTimezoneName(date, localeIdentifier) || getDefaultTimezoneName(date);
      }
      function getShortTimezoneName(date, localeIdentifier) {
        if (localeIdentifier == null) return null;
        var tzString = date.toLocaleString(localeIdentifier, { timeZoneName: "short" }).match(/\s([\w]+)$/);
        return tzString && tzString[1];
      }
      function getDefaultTimezoneName(date) {
        var tzString = date.toString().match(/\(([\w\s]+)\)/);
        return tzString && tzString[1];
      }
      function warn(message) {
        if (typeof console !== "undefined" && typeof console.warn == "function") {
          console.warn(message);
        }
      }
    })();
  }
});

// src/numeric/dates.ts
var import_strftime = __toESM(require_strftime(), 1);
var MS_PER_DAY = 864e5;
var ISO_DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?.*)?$/;
function daysOfDate(text) {
  const [, year, month, day, hour = 0, minute = 0, second = 0] = ISO_DATE.exec(text) ?? [];
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (date.getUTCDate() !== Number(day) || date.getUTCMonth() !== Number(month) - 1) return NaN;
  return date.getTime() / MS_PER_DAY + (Number(hour) + (Number(minute) + Number(second) / 60) / 60) / 24;
}
function dateOfDays(days) {
  return new Date(days * MS_PER_DAY).toISOString().slice(0, 10);
}
var rufasTimestamp = (time) => (0, import_strftime.default)("%d-%b-%Y_%a_%H-%M-%S", time);

export {
  require_strftime,
  MS_PER_DAY,
  daysOfDate,
  dateOfDays,
  rufasTimestamp
};
