// What people call the columns of a spreadsheet of cutters.

/** Matched against a heading's letters alone, without its unit. */
const HEADINGS = {
  cutter: /^(cutter|(tool|bit|cutter)name)$/,
  name: /^name$/,
  description: /^(description|desc|label|title)$/,
  tool: /^(tool|bit|endmill|model|part(no|number)?)$/,
  vendor: /^(vendor|brand|maker|manufacturer)$/,
  type: /^(tool|bit|cutter)?(type|shape|kind)$/,
  unit: /^units?$/,
  diameter: /^((tool|bit|cutter|cutting|cut|flute|mill)?(diameter|diam|dia|size)|dc?|ced|ø|durchmesser)$/,
  flutes: /^((number|num|no)?(of)?(flutes?|teeth)(count)?|nof|z|fl)$/,
  fluteLength: /^((flute|cutting|cut|cuttingedge)(length|len|height)|lengthofcut|loc|lcf|cel)$/,
  shank: /^((shank|shaft)(diameter|diam|dia|size)?|sfdm)$/,
  stickout: /^(stickout|stickoutlength|overhang|projection)$/,
  angle: /^(included|point|tip|v)?angle$/,
  tip: /^tip(diameter|dia|width)?$/,
  cornerRadius: /^(corner)?radius$/,
  madeOf: /^(madeof|substrate|(tool|bit|cutter)material)$/,
  spiral: /^(spiral|direction|flute(type|style)|style)$/,
  ratedRpm: /^(rated|max|maximum)(rpm|speed)$/,
  material: /^(material|stock)$/,
  rpm: /^(rpm|spindle(speed|rpm)?|speed)$/,
  feed: /^(cutting)?feed(rate)?$/,
  plunge: /^plunge(feed)?(rate)?$/,
  depth: /^(depth(perpass|ofcut)?|passdepth|doc|stepdown)$/,
  stepover: /^(stepover|woc|widthofcut)$/,
};

export type Column = keyof typeof HEADINGS;

function columnOf(heading: string): Column | undefined {
  const letters = heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/[\s_,/-](in[\s_])?(mm|in|inch|inches|ipm|deg|degrees)([/_]min)?\W*$/, "")
    .replace(/[^a-zø]/g, "");
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(letters));
}

/** Where each known column stands. Of two with the same meaning, the first counts. */
export function columnsIn(header: string[]): Partial<Record<Column, number>> {
  const places: Partial<Record<Column, number>> = {};
  header.slice(0, 500).forEach((heading, index) => {
    const column = heading.length < 80 && columnOf(heading);
    if (column) places[column] ??= index;
  });
  return places;
}
