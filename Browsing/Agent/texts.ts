// Keeps secrets out of pictures. The page is left as it is: it tells where its words are, and a picture is painted over.
import { findAll } from './search';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const FIELDS = 'textarea, input:not([type="submit"], [type="button"], [type="range"], [type="checkbox"], [type="radio"], [type="color"])';
const MARGIN = 2;

const boxOf = ({ x, y, width, height }: DOMRect): Box => ({ x, y, width, height });
const isInWindow = ({ x, y, width, height }: Box) => width > 0 && height > 0 && x < innerWidth && y < innerHeight && x + width > 0 && y + height > 0;

/** The words in the window, element by element, and the frames in it. */
export function layOut() {
  const all = findAll('body, body :not(script, style, option)');
  return {
    window: { x: scrollX, y: scrollY, width: innerWidth, height: innerHeight },
    texts: all.flatMap(wordsOf).filter(({ box }) => isInWindow(box)),
    frames: all.filter((each) => each.matches('iframe, frame')).map(insideOf).filter(isInWindow),
  };
}

/** Paints over parts of a picture of a window that was `width` wide. Both pictures are in base 64. */
export async function blot({ picture, type, width, boxes }: { picture: string; type: string; width: number; boxes: Box[] }): Promise<string> {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(image.width, image.height);
  const brush = canvas.getContext('2d')!;
  brush.drawImage(image, 0, 0);
  brush.scale(image.width / width, image.width / width);
  brush.fillStyle = '#777';
  for (const box of boxes) brush.fillRect(box.x - MARGIN, box.y - MARGIN, box.width + 2 * MARGIN, box.height + 2 * MARGIN);
  const bytes = new Uint8Array(await (await canvas.convertToBlob({ type, quality: 0.7 })).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function wordsOf(element: Element): { text: string; isField: boolean; box: Box }[] {
  const isField = element.matches(FIELDS);
  const nodes = [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])].filter((node) => node instanceof Text).filter((node) => node.data.trim());
  const held = isField ? (element as HTMLInputElement).value : element instanceof HTMLSelectElement ? element.selectedOptions[0]?.text : undefined;
  if ((!held && nodes.length === 0) || getComputedStyle(element).visibility !== 'visible') return [];
  if (held) return [{ text: held, isField, box: boxOf(element.getBoundingClientRect()) }];

  // A secret may be in several nodes, and its text may reach out of its element.
  const [text, range] = [nodes.map((node) => node.data).join(''), new Range()];
  return nodes.map((node) => {
    range.selectNode(node);
    return { text, isField, box: boxOf(range.getBoundingClientRect()) };
  });
}

function insideOf(frame: Element): Box {
  const { x, y, width, height } = frame.getBoundingClientRect();
  return { x: x + frame.clientLeft, y: y + frame.clientTop, width: width - 2 * frame.clientLeft, height: height - 2 * frame.clientTop };
}
