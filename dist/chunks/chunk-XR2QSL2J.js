import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  roundToDigits
} from "./chunk-HQYV2FJJ.js";

// src/compare/tolerance.ts
var DEFAULT_TOLERANCE = { tolerance: 0.1, tolerance_type: "percent", absolute_floor: 1e-9 };
var EXACT = { tolerance: 0, tolerance_type: "absolute", absolute_floor: 0 };
function overridden(base, settings) {
  return {
    tolerance: settings.tolerance ?? base.tolerance,
    tolerance_type: settings.tolerance_type ?? base.tolerance_type,
    absolute_floor: settings.absolute_floor ?? base.absolute_floor
  };
}
function digitsProblems({ tolerance, tolerance_type }, placeOf) {
  if (tolerance_type !== "significant_digits" || Number.isInteger(tolerance) && tolerance >= 1) return [];
  return [
    {
      ...placeOf(["tolerance"]),
      message: `${tolerance} is no number of significant digits.`,
      remedy: "Give a whole number, 1 or more."
    }
  ];
}
function allowanceAt(expected, tolerance) {
  const allowance = ownAllowanceAt(Math.abs(expected), tolerance);
  return tolerance.at_most === void 0 ? allowance : Math.min(allowance, tolerance.at_most);
}
function ownAllowanceAt(size, { tolerance, tolerance_type, absolute_floor }) {
  if (tolerance_type === "percent") return Math.max(tolerance / 100 * size, absolute_floor);
  if (tolerance_type === "absolute") return tolerance;
  return Math.max(0.5 * 10 ** (Math.floor(Math.log10(size)) + 1 - tolerance), absolute_floor);
}
function isWithin(expected, actual, tolerance, exactDifference) {
  const difference = exactDifference ?? (expected === actual ? 0 : Math.abs(actual - expected));
  if (difference === 0) return true;
  if (!Number.isFinite(expected) || !Number.isFinite(actual)) return Number.isNaN(expected) && Number.isNaN(actual);
  if (tolerance.tolerance_type === "significant_digits") return agreeToDigits(expected, actual, tolerance, difference);
  const allowance = allowanceAt(expected, tolerance);
  if (difference <= allowance) return true;
  return exactDifference === void 0 && difference <= allowance + roundingOf(expected, actual, allowance);
}
function roundingOf(expected, actual, allowance) {
  return Math.min(Number.EPSILON * (Math.max(Math.abs(expected), Math.abs(actual)) + allowance), allowance / 100);
}
function agreeToDigits(expected, actual, tolerance, difference) {
  const { tolerance: digits, absolute_floor, at_most = Infinity } = tolerance;
  if (difference > at_most) return false;
  if (expected === actual) return difference <= allowanceAt(expected, tolerance);
  return difference <= absolute_floor || roundToDigits(expected, digits) === roundToDigits(actual, digits);
}

export {
  DEFAULT_TOLERANCE,
  EXACT,
  overridden,
  digitsProblems,
  allowanceAt,
  isWithin
};
