import type { Activity } from "@evenhand/protocol";

/** The activity log as a linked list, newest first, so that adding to it copies nothing. */
export interface Trail {
  readonly latest: Activity;
  readonly earlier: Trail | null;
  readonly length: number;
}

export function extend(earlier: Trail | null, latest: Activity): Trail {
  return { latest, earlier, length: (earlier?.length ?? 0) + 1 };
}

/** Oldest first. */
export function activitiesIn(trail: Trail): Activity[] {
  const activities: Activity[] = [];
  for (let link: Trail | null = trail; link; link = link.earlier) activities.push(link.latest);
  return activities.reverse();
}
