// The messages of src/app/, as types.

/**
 * @typedef {{name: string, base64: string}} Attachment
 * @typedef {{name: string, text: string, table: Attachment | null}} Work
 * @typedef {{row: string | null, scheme: string | null}} Pick
 * @typedef {(string | number)[]} Path
 * @typedef {{do: string, path: Path, value?: unknown, to?: string}} Edit
 * @typedef {{change: string} & Record<string, unknown>} Change
 * @typedef {{label: string, edits: Edit[]}} Action
 */

/**
 * @typedef {object} Notice
 * @property {"error" | "warning" | "note"} severity
 * @property {string} message
 * @property {string | null} [hint]
 * @property {string} [code]
 * @property {string | null} [variant]
 * @property {{type: string, file: string, line?: number, row?: number, column?: number} | null} [location]
 * @property {{message: string, hint: string | null}} [in_form] With labels in place of keys.
 */

/**
 * @typedef {object} WidgetBase
 * @property {string} id
 * @property {string} label
 * @property {string | null} help
 * @property {number[]} notices
 * @property {{text: string, path: Path} | null} name
 * @property {Action[]} buttons
 * @property {Edit[] | null} remove
 * @property {boolean} is_spare Out of sight until more of its group is asked for.
 *
 * @typedef {WidgetBase & {type: "input", text: string, unit: string, placeholder: string,
 *   is_prose: boolean, typing: object}} InputWidget
 * @typedef {WidgetBase & {type: "select", options: Action[], chosen: number | null,
 *   names_next: boolean}} SelectWidget
 * @typedef {WidgetBase & {type: "group", widgets: Widget[], is_folded: boolean}} GroupWidget
 * @typedef {InputWidget | SelectWidget | GroupWidget} Widget
 * @typedef {{task: Widget[], print: Widget[], variants: Widget[]}} Form
 */

/**
 * @typedef {{at: number, text: string, label: string}} Stop
 * @typedef {{id: string, symbol: string, direction: string, label: string, caption: string,
 *   grips: {at: number, path: Path}[], remove: Edit[]}} Piece
 * @typedef {{symbol: string, label: string, edits: Edit[], grips: Path[]}} Offer
 * @typedef {{stops: Stop[], pieces: Piece[], palette: Offer[],
 *   dimensions: {to: number, label: string}[]}} Beam
 */

/**
 * @typedef {{rows: {number: number, cells: string[]}[], width: number, is_cut: boolean}} Grid
 * @typedef {{rows: string[], schemes: string[], row: string | null, scheme: string | null,
 *   label: string}} Variants
 *
 * @typedef {object} View
 * @property {string | null} title
 * @property {boolean} is_sound
 * @property {Notice[]} notices
 * @property {Variants | null} variants
 * @property {{name: string, grid: Grid | null} | null} table
 * @property {Form} [form]
 * @property {Beam | null} [beam]
 */

/**
 * @typedef {object} Survey
 * @property {{label: string, picture: string | null, remove: Edit[] | null}[]} schemes
 * @property {Action} new_scheme
 * @property {(Pick & {label: string, notice: Notice})[]} unsolvable
 * @property {number} tried
 * @property {number} all
 */

/**
 * @typedef {{name: string, title: string, about: string | null, has_variants: boolean,
 *   topic: string, picture: string | null}} Card
 * @typedef {{words: Record<string, string>, gallery: Card[], largest_file_mib: number}} Start
 * @typedef {{name: string, group: string, cipher: string, variants: (string | null)[]}} Student
 * @typedef {{list: Attachment | null, students: Student[],
 *   columns: {letter: string, sample: string}[]}} Roster
 * @typedef {{name: string, variant: string, right: number, total: number, remark: string}} Mark
 * @typedef {{task: string, students: Mark[], workbook: Attachment}} Marks
 * @typedef {{name: string | null, files: number, issued?: Attachment[]}} Download
 */

/**
 * What each request gives.
 * @typedef {object} Replies
 * @property {Start} start
 * @property {Work} starter
 * @property {Work} import
 * @property {{work: Work, view: View}} read
 * @property {{pages: {fingerprint: string, svg: string | null}[], is_cut: boolean}} pages
 * @property {Survey} survey
 * @property {Download} download
 * @property {Roster} roster
 * @property {Download} class
 * @property {Marks | null} grade
 */

/**
 * @typedef {{done?: unknown, failed?: Notice[], notice?: Notice, chunk?: string,
 *   progress?: {done: number, total: number},
 *   page_in_view?: {fingerprint: string, svg: string | null}}} Event
 *
 * @typedef {object} Exchange
 * @property {string} request As JSON.
 * @property {(event: Event) => void} hear
 * @property {AbortSignal} [signal]
 * @property {boolean} [isLong] It must not hold up the editing.
 *
 * @typedef {object} Backend
 * @property {(exchange: Exchange) => Promise<void>} exchange Ends after the last event, or fails.
 * @property {(lang: string) => Start | null} readyStart The first screen, if it needs no request.
 * @property {() => Promise<Attachment[] | null>} opened The files that the command line has named.
 * @property {boolean} canLink A link to this page works for other people.
 */

export {};
