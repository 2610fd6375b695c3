import { folded } from "./headings";
import { listWords } from "./vocabulary";

const ONE = `(?:(?:${listWords("beforeRoom")}|\\S+'s|\\S+s'|\\d\\S{0,2}) ){0,2}${listWords("room")}`;
const ROOM = new RegExp(
  `^${ONE}(?: ?(?:[/&,]|${listWords("and")}) ?${ONE})?(?: #?\\d{1,2}| [a-d]| \\(.*\\))?$`,
);
const GROUP = new RegExp(`^(?:${listWords("group")}|${listWords("interval")})$`);
const LONGEST = 50;

/** "Attic", "Mum's bedroom" or "Bedroom 2", but not "Garden bench" or "Doll's house". */
export function isRoom(text: string): boolean {
  const words = wordsOf(text);
  return ROOM.test(words) && !/^(rooms?|raum|zimmer)$/.test(words);
}

/** A room, or another usual heading over items, such as "Jewellery" or "Weekly". */
export function isGroup(text: string): boolean {
  return isRoom(text) || GROUP.test(wordsOf(text));
}

/** Without a closing colon, or an emoji beside the name. */
function wordsOf(text: string): string {
  if (text.length > LONGEST) return "";
  return folded(text.replace(/\p{Extended_Pictographic}\ufe0f?/gu, "")).replace(/ ?:$/, "");
}
