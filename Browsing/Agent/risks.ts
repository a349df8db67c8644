// What a trial must never press, as far as words can tell. The guard is there for what they cannot.
import { CAPTCHAS } from './forms';
import { centreOf, topElementAt } from './geometry';
import { markupOf } from './roles';
import { ancestry, namesOf } from './search';

const BUYING = 'buy|rent|purchase|subscri|unsubscri|order\\b|pay\\b|checkout|donat|cart\\b|basket|upgrade|kauf|leihen|ausleihen|abonn|bestell|achet|louer|compra|alquil|alugar|suscri|assinar|acquist|noleggi|kopen|huren|kup\\b|köp|купить|аренд|подпис';
const DELETING = 'delete|remove|trash|lösch|entfern|supprim|elimin|borrar|excluir|verwijder|usuń|удал';
const SHARING = 'shar(e|ing)\\b|tweet|download|report\\b|teilen|partag|compart|condivid|delen\\b|udostępnij|поделит';
const LEAVING = '(sign|log) ?(out|off)|abmeld|ausloggen|déconnexion|se déconnecter|cerrar sesión|sair\\b|esci\\b|uitloggen|wyloguj|выйти';
const UNSPACED = '購入|レンタル|削除|共有|ログアウト|购买|租|删除|分享|退出|구매|삭제|공유|로그아웃';
const PRICE = '\\p{Sc} ?\\d|\\d ?\\p{Sc}|\\d[.,]9\\d\\b';
const RISKY = new RegExp(`(?<!\\p{L})(${BUYING}|${DELETING}|${SHARING}|${LEAVING})|${UNSPACED}|${PRICE}`, 'iu');
const LONGEST_LABEL = 80;

/** Also judges what a press in its middle would land on. */
export function isRisky(element: Element): boolean {
  const top = topElementAt(centreOf(element));
  const path = top ? ancestry(top) : [];
  const pressed = [element, ...path.slice(0, Math.max(0, path.indexOf(element))).filter((each) => !each.matches('svg *'))];
  const reads = (each: Element) => [...namesOf(each).filter((name) => name.length <= LONGEST_LABEL), markupOf(each)].some((words) => RISKY.test(words));
  return pressed.some(reads) || ancestry(element).some((each) => each.matches(CAPTCHAS)) || element.matches('[download]');
}
