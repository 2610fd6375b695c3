export { compareShares, type Regard } from "./advice/compare-shares";
export { forecastRounds } from "./advice/forecast";
export { suggest } from "./advice/suggest";
export { everyAllocation, type Ranked } from "./analysis/allocations";
export { ANALYSIS_LIMITS, type Analysis, analyze } from "./analysis/analyze";
export { SET_NAMES, type SetName, setsOf } from "./analysis/sets";
export { type Breach, breachesOf, idleItemsOf } from "./due/rule/breaches";
export { type Cause, plainCauseOf } from "./due/rule/causes";
export { type Due, dueOf, standingOf } from "./due/rule/due";
export type * from "./due/rule/outcome";
export { type Ratio, ratioToNumber } from "./due/rule/ratio";
export { compareScores, type Score, scoreOf } from "./due/rule/score";
export { DUE_LIMITS, type DueTable, type Load, noTerms, type Terms } from "./due/rule/terms";
export { checkTerms, solveDue } from "./due/solve-due";
export { solve } from "./jump/solve";
export * from "./model/budget";
export * from "./model/bundle";
export * from "./model/list";
export * from "./model/outcome";
export * from "./model/table";
export * from "./model/turns";
export { checkClaim, type Verdict } from "./play/rules/check-claim";
export { type Played, playToEnd } from "./play/rules/play-lists";
export { playWithin, type Undecided } from "./play/rules/play-within";
export {
  beginPlay,
  type Claim,
  claimAt,
  isMarked,
  namedBy,
  namedRank,
  type Play,
  turnOf,
  withClaim,
} from "./play/state/play";
export { type PointsList, pointsList } from "./points/points-list";
export { totalOf } from "./points/total";
