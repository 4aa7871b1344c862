// Builds the table of messages that an application ships, from the rows that translators export.
import { type Row, toMessages } from './messages.ts';

const screens = ['cart', 'login', 'search', 'settings'];
const rows: Row[] = [];
for (let i = 0; i < 1800; i++) rows.push({ screen: screens[i % 4], name: `label${i}`, text: ` Text ${i} ` });

const messages = toMessages(rows);
console.log(Object.keys(messages).length, messages['search.label1002']);
