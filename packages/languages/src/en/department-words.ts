/**
 * What the readers of a department's duties and people recognise. Each pattern is held against whole
 * words, whatever their case.
 */
export const departmentWords = {
  /** Whole headings, without what stands in brackets. A `vague` one counts if there is no other. */
  duties: {
    name: /(service |admin(istrative)? )?(dut(y|ies)|roles?|posts?|tasks?|jobs?|assignments?|responsibilit(y|ies)|committees?|offices?|activit(y|ies)|chores?)( name| title| (or |and )?(role|committee|post))?/,
    seats:
      /((no|number|#) (of )?)?(seats|places|slots|positions|posts|people|persons|members|holders|staff)( needed| required)?|headcount|(committee )?size|how many|needed/,
    totalHours:
      /(total|combined) (hours|hrs|workload)|(hours|hrs|workload) (in )?(total|all|altogether)/,
    hours:
      /((annual|yearly|weekly|monthly|estimated|est|approx|notional|workload|service) )*(hours|hrs|h|workload|tariff|effort|time|allowance|allocation)(( per| a| each| in| p)? (seat|person|member|year|yr|annum|pa|a|week|month|term|semester|hours|each))*/,
    who: /who( may| can)?( hold| serve| do| take)?( it| this)?|eligib(le|ility)( ranks?| staff| faculty)?|open to|(restricted|limited) to|only( for)?|restrictions?|requirements?|requires|qualifications?|conditions?|constraints?|(required )?(ranks?|tags?)( required)?/,
    excludes:
      /excludes?|exclusions?|(incompatible|conflicts?|clash(es)?|not( together)?|cannot (be )?combined?)( with)?|not also/,
    holder:
      /(continuing|fixed) (holders?|members?|incumbents?)|continu(es|ing)|stays( with)?|pre ?assigned( to)?/,
    incumbent:
      /incumbents?|((current|present) )?holders?|held by|current(ly)?( members?| held by)?|assigned to/,
    category: /category|area|type|group|section|level/,
    description: /description|details?|notes?|comments?|remarks?/,
  },
  vagueDuties: {
    name: /name|title|position|function|service|item|what/,
    seats: /number|count|qty|quantity/,
  },
  people: {
    firstName: /(first|given) ?names?|forenames?/,
    name: /((full|last|family|staff|faculty) ?)?names?|surname/,
    load: /(service|admin(istrative)?) (load|fte|share|fraction|percent(age)?)/,
    tags: /tags?|(academic )?rank|(job )?title|position|grade|status|tenure( status)?|track|role|groups?|area|section|category|type|qualifications?/,
    carried:
      /(hours )?(carried|carry|brought)( ?(over|forward))?( hours)?( from last year)?|(hours |last year'?s )?balance|(extra|surplus) hours|credit/,
    email: /e? ?mail( address)?/,
    note: /notes?|comments?|remarks?/,
  },
  vaguePeople: {
    name: /person|people|colleagues?|(faculty|staff)( members?)?|members?|employees?|who/,
    load: /(work ?)?load( factor| fte)?|fte|fraction|percent(age)?|share|weight|appointment|contract|employment|capacity|(weekly|contract(ed)?) hours/,
  },
  /** In a heading of hours that are not those of a whole year or term. */
  shortPeriod: /week(ly)?|month(ly)?/,
  yes: /yes|y|x|true|✓|✔/,
  no: /no|n|false/,
  /** A whole cell that names nobody and nothing. */
  nothing: /none|nobody|n\/?a|vacant|open|tb[acd]|\?+/,
  fullLoad: /full([- ]?time)?|ft/,
  halfLoad: /half([- ]?time)?/,
  loadUnit: /fte/,
  over: /too many|over|extra|more|ahead/,
  under: /too few|under|short|fewer|less|behind/,
  /** In a note that tells of carried hours. */
  carried: /carrie[ds]|last year/,
  anybody:
    /(any(body|one)?|every(body|one)|all|open( to all)?|no restrictions?|unrestricted)( (faculty|staff|colleagues?))?( members?)?/,
  /** What may stand around a condition without changing it. */
  padding: /only|required|must be|who (is|are)/,
  /** Begins a condition that is none. */
  wish: /preferably|ideally|usually|if possible/,
  or: /or/,
  and: /and/,
  /** What follows it names those who may not. */
  except: /not|no|non|except( for)?|but( not)?|excluding|other than|past|beyond|after/,
  /** What follows it names another duty. */
  excludes:
    /(not|never|cannot|can't|may not|must not) (also|(be )?(held |combined )?(together )?with)|incompatible with|conflicts with|excludes/,
  /** Stands beside the name of a holder who continues. */
  continues: /incumbents?:?|continu(es?|ing):?|stays?( on)?|remains?|held by/,
  /** Shows that the commas before it part names. */
  severalContinue: /incumbents|continue|stay|remain/,
  /** Words that tell no two tags, duties or names apart. */
  filler: /the|a|an|of|in|on|for|be|as|their|faculty|staff/,
  title: /dr|prof|professor|mr|mrs|ms/,
  /** Of a plural, or of another form of the same word. */
  ending: /s/,
  /** The same, where it is written after a slash. */
  secondForm: /s/,
  /** A condition, and the ranks that usually meet it. They are only ever suggested. */
  ranks: [
    {
      condition: /tenured|permanent/,
      metBy: /((full|associate|assoc\.?|distinguished) )?prof(essor|\.)?|reader|tenured/,
    },
    {
      condition: /tenure[- ]track|pre-?tenure|untenured/,
      metBy: /(assistant|asst\.?) prof(essor|\.)?|pre-?tenure|tenure[- ]track/,
    },
  ],
};
