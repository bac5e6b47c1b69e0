// A rough sketch of the languages that each code page was made for: enough to tell a reading of a few words from noise.
import type { Script } from './code-pages';

/**
 * Its letters outside ASCII, commonest first; some of its commonest words; and spellings that it seldom has, as a
 * pattern for small letters between spaces.
 */
export type Language = readonly [letters: string, words: string, unlikely?: RegExp];

export const LANGUAGES: Partial<Record<Script, Record<string, Language>>> = {
  Latin: {
    French: [
      'éèàêçôîùûâëïœü',
      'le les des est et une du pour dans pas à été où être très',
      /[kw]|[èê][aeiou]|[aoeu][èê]|[^aeiouy]ë|ç[^aouûâ]|[^o]ù|è |à\w|[sz]z/g,
    ],
    Spanish: [
      'óíáéñúü',
      'el los las del que una por con está más también él niño años',
      /[kw]|ñ(?![aeiouáéíóú])|[áéíóú]\S*[áéíóú]|[^g]ü|zn|j[^aeiouáéíóú]/g,
    ],
    Portuguese: [
      'ãçáéíóêõúâàô',
      'os do da que uma com para não é são está você também',
      /[kwy]|ã(?![oes])|õ(?!e)|ç[^aouãõ]|[aeio]ê|z[^aeiouãõáé ]/g,
    ],
    Italian: ['èàùòéì', 'il di che non per una della sono è più può già perché città', /[jkwxy]|[èàùòéì]\S/g],
    Catalan: ['óéàíèòçúïü', 'el els les amb que per una és està més també', /[kw]|è[aeiou]|[aeo]è|j[^aeiouà]|è /g],
    German: ['üäöß', 'der die das und ist nicht ein mit den für über können'],
    Dutch: ['ëéïèöó', 'het een van niet zijn voor één', /[^aeio][ëï]/g],
    Swedish: ['äåöé', 'och att det som inte en är på för från'],
    Danish: ['æøåé', 'og det ikke til af av en er på være også', /[cqwxz]|[aeiou][æø]|[æø][aiouíáé]/g],
    Finnish: ['äöå', 'ja on ei että hän tämä ovat myös'],
    Icelandic: ['ðáíóþæúöéýø', 'og er ekki sem við að á í það þetta', /[cqwz]| ð|[^ ]þ|[aeiouí][æý]/g],
    Gaelic: ['áíéúóàèòìù', 'an agus na ag ar air tha tá sé níl', /[jkqvwxyz]/g],
    Breton: ['ñùêéü', 'ar ha eo ur gant evit'],
    Albanian: ['ëç', 'dhe nuk një të në për është që', /w|ë[aeiou]|[aeou]ë|ëje/g],
    Polish: ['łężąóśćńź', 'nie jest na do w z się że są już być może', /[qvx]|[aeouy][ąę]|ń[aeiouy]/g],
    Czech: ['íáéřžěýčšůúňťďó', 'je se na pro nebo jsou že být při může není', /[qw]/g],
    Slovak: ['áíýčžéúšťľóôňäďĺŕ', 'je sa na pre nie alebo že sú byť môže', /[qw]| ľ[^aeuúo]/g],
    Hungarian: ['áéóöíőüúű', 'az nem egy hogy van meg és már után'],
    Croatian: ['čšžćđ', 'je se na za su ili nije ni što će može između', /[qwxy]/g],
    Romanian: ['ăţşîâ', 'este nu cu pentru din şi în să că'],
    Maltese: ['ħżġċàèò', 'il li ta tal fil ma u għal kien'],
    Esperanto: ['ĉĝŭŝĵĥ', 'la kaj estas ne por aŭ ĉi'],
    Turkish: ['ıüşçğöâî', 'bir ve bu ile olarak için çok değil', /[qwx]| ğ/g],
    Kurdish: ['êîûşç', 'li bi ji ku di û wî'],
    Lithuanian: ['šėųįžąūčę', 'ir yra kad su ar tai buvo jis ji bet iš į nėra', /[qwx]|c[^hi]/g],
    Latvian: ['āēīšūļņžķģč', 'un ir ar nav uz vai kā tā', /[qwxy]/g],
    Estonian: ['äõüöšž', 'ja on ei kui see et või üks'],
    Vietnamese: ['\u0323\u0301ôêư\u0309đ\u0300àáơâó\u0303ăíúùéè', 'không và là các có trong cho'],
  },
  Cyrillic: {
    Russian: ['оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё', 'и в не на что с он по это как мы'],
    Ukrainian: ['оанівиретскдлумпязьбгчхйцжюшєїщфґ', 'і в не на що з у до це та'],
    Belarusian: ['аныірелктсвдмуяпзцьоўчбгшхэйжюфё', 'і ў не на што з'],
    Bulgarian: ['аеиотнрсвлкдпмзъяугбчцжйщхшфюь', 'и на да се е в за от'],
    Serbian: ['аиеонрстукјдвмплзгбчшцњжћхљфђџќѓѕ', 'је и у да се на за'],
    Turkic: ['аенрылітдкмисоубгшзпжйэхүөчцяьюфвё', ''],
  },
  Greek: { Greek: ['αοτεινρσπκμηυλςίόάέδγήωχθύφώβξζψϊΐϋ', 'και το η ο να της την του είναι δεν'] },
  Hebrew: { Hebrew: ['יוהלתארמבנשעםדקחפכסןטצגזךףץ', 'של את על לא הוא זה עם אני'] },
  Arabic: {
    Arabic: ['اليمونرتبةعدفهسكقأحجإصطىخشذضزثغءئظآؤ', 'في من على إلى أن لا هذا'],
    Persian: ['ايردنهومتبسلشکكزفگخعقجآحپصطچظضغذثئژءےںھہٹڈڑ', 'و در به از که است را'],
  },
  Thai: { Thai: ['านร่อกเ้มงัีลวยิดทสตะปบคหแไขพใจื็ชุ์ูำโถผึซณศธษญภฟฐๆฉฝฤฎฏ๊ฮ๋ฑฒฆฬฯฌ', ''] },
};

export interface LargeScript {
  /** Its most frequent characters, which make up about half of a text. */
  frequent: RegExp;
  /** The first bytes of the characters that its standard sets apart as common, and an encoding that has them so. */
  common: readonly [encoding: string, first: number, last: number];
}

const SHARED_HANZI =
  '的一是不了在人有我他中上大和地到以要就出可也你生能而子那得下自之年作用道行所然家事成方多去法如都同面起看定天分好小部其些主理心她本前但因只想日者文名字';

export const LARGE_SCRIPTS: Partial<Record<Script, LargeScript>> = {
  Simplified: {
    frequent: new RegExp(`[${SHARED_HANZI}这个们来为国说时会对于着过发后里种经么学现当没动还进样开从实无]`),
    common: ['gb18030', 0xb0, 0xd7],
  },
  Traditional: {
    frequent: new RegExp(`[${SHARED_HANZI}這個們來為國說時會對於著過發後裡種經麼學現當沒動還進樣開從實無]`),
    common: ['big5', 0xa4, 0xc5],
  },
  Japanese: { frequent: /[ぁ-んァ-ヶー日人一大年本中出見行]/, common: ['euc-jp', 0xb0, 0xcf] },
  Korean: {
    frequent:
      /[이다는의에을를하가고지한서로기은사리도자시어대수인나아그있일적해정것들으부보주상니라게만전제과없었습요우여스구했합]/,
    common: ['euc-kr', 0xb0, 0xc8],
  },
};
