export { compareShares, type Regard } from "./advice/compare-shares";
export { forecastRounds } from "./advice/forecast";
export { suggest } from "./advice/suggest";
export { everyAllocation, type Ranked } from "./analysis/allocations";
export { ANALYSIS_LIMITS, type Analysis, analyze } from "./analysis/analyze";
export { SET_NAMES, type SetName, setsOf } from "./analysis/sets";
export { type Budget, type Progress, UNLIMITED } from "./budget";
export { type Bundle, bundleOf, EMPTY_BUNDLE, fullBundle, holds, itemsOf, sizeOf } from "./bundle";
export type { ItemSet, List, Points } from "./list";
export {
  type Allocated,
  type Allocation,
  type Audit,
  type Incomplete,
  MAX_SOLUTIONS,
  type None,
  type Outcome,
  type Share,
  type Unproven,
} from "./outcome";
export {
  beginPlay,
  type Claim,
  claimAt,
  isMarked,
  namedBy,
  namedRank,
  type Play,
  type Turn,
  turnOf,
  withClaim,
} from "./play/play";
export { type PointsList, pointsList } from "./points/points-list";
export { totalOf } from "./points/total";
export { checkClaim, type Verdict } from "./rules/check-claim";
export { type Played, playToEnd } from "./rules/play-lists";
export { solve } from "./solve";
export {
  admits,
  type BundleSize,
  bundleCount,
  hasAllocation,
  type Kind,
  MDDP_POINTS_ITEMS,
  PROCEDURES,
  type Procedure,
  type Table,
} from "./table";
