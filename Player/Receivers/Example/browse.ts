import { fetchCatalogue } from '../../Script/api/content';
import { framework } from './caf';
import { log } from './log';

const mostItems = 30;

/** Fills the carousel that a viewer can tap on a smart display. */
export async function offerCatalogue(): Promise<void> {
  try {
    const items = (await fetchCatalogue()).slice(0, mostItems).map(({ id, title, artwork }) =>
      Object.assign(new framework.ui.BrowseItem(id), { title, image: artwork ? new framework.messages.Image(artwork) : undefined }));
    framework.ui.Controls.getInstance().setBrowseContent(new framework.ui.BrowseContent(items, 'More on Lantern'));
    log('info', `Offering ${items.length} programmes to browse`);
  } catch (error) {
    log('error', `Cannot offer the catalogue: ${error}`);
  }
}
