/* exported SAYS, hintsOf */

/** Matches any of the phrases as whole words. Scripts without spaces have no word ends to look for. */
function anyPhrase(/** @type {string} */ phrases) {
  const spaced = "[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Arabic}\\p{sc=Hebrew}]";
  const isSpaced = new RegExp(`^${spaced}|^[^\\p{L}]`, "u");
  const all = phrases.split(/,\s*/);
  const words = all.filter((phrase) => isSpaced.test(phrase)).join("|");
  // Such a class takes long to compile, so the phrases share one for each end.
  const patterns = [
    `(?<!${spaced})(?:${words})(?!${spaced})`,
    ...all.filter((phrase) => !isSpaced.test(phrase)),
  ];
  return new RegExp(patterns.join("|"), "iu");
}

/** What labels and texts say, in the languages that most apps are written in. They are hints: a walk decides. */
const SAYS = {
  next: anyPhrase(
    `next, continue, proceed, forward, get started, start, begin, let.s go, show me, (take|start) (a|the) (quick )?tour,
    weiter, nächster?, fortfahren, los geht.s, starten, suivant, continuer, commencer, siguiente, continuar, empezar,
    comenzar, próximo, seguinte, avançar, começar, avanti, continua, inizia, volgende, verder, dalej, nästa, neste, næste,
    seuraava, další, ileri, devam, далее, дальше, продолжить, начать, далі, التالي, متابعة, ابدأ, הבא, המשך, بعدی, 次へ, 続ける,
    始める, はじめる, 下一步, 继续, 繼續, 开始, 다음, 계속, 시작`,
  ),
  /** Those of `next` that any page may say. */
  start: anyPhrase(
    "get started, start, begin, let.s go, show me, continue \\p{L}+ing, starten, commencer, empezar, comenzar, começar, inizia, начать, 始める, 开始",
  ),
  finish: anyPhrase(
    `finish, done, complete, got it, ok, okay, all set, submit, understood, go to (the |my |your )?(dashboard|app|home),
    fertig, abschließen, verstanden, fertigstellen, terminer, terminé, compris, finalizar, terminar, listo, entendido,
    concluir, fine, fatto, klaar, voltooien, gotowe, zakończ, klar, bitti, готово, завершить, понятно, إنهاء, تم, סיום, 完了,
    完成, 知道了, 완료`,
  ),
  back: anyPhrase(
    `back, prev, previous, zurück, précédent, retour, anterior, atrás, voltar, indietro, vorige, terug, wstecz, tillbaka, geri,
    назад, السابق, رجوع, הקודם, חזרה, قبلی, 戻る, 前へ, 上一步, 返回, 이전, 뒤로`,
  ),
  leave: anyPhrase(
    `skip, close, dismiss, exit, quit, cancel, end (the )?tour, not now, no.? thanks, don.t show, überspringen, schließen,
    abbrechen, beenden, passer, ignorer, fermer, annuler, omitir, saltar, cerrar, cancelar, pular, fechar, salta, chiudi,
    overslaan, sluiten, pomiń, zamknij, hoppa över, stäng, atla, kapat, пропустить, закрыть, تخطي, إغلاق, דלג, סגור, スキップ,
    閉じる, 跳过, 跳過, 关闭, 건너뛰기, 닫기`,
  ),
  later: anyPhrase(
    "later, remind me, not now, später, plus tard, más tarde, depois, più tardi, później, позже, لاحقا, 後で, あとで, 稍后, 나중에",
  ),
  never: anyPhrase(
    "(don.t|do not|never) show, nicht (mehr|wieder|erneut), ne plus afficher, no (volver a )?mostrar, 表示しない, 不再",
  ),
  yes: anyPhrase("yes, confirm, ja, oui, sí, sim, sì, tak, да, نعم, はい, 确定, 예"),
  welcome: anyPhrase(
    `welcome, onboarding, onboard, walkthrough, getting started, get started, first run, first steps, what.s new,
    (product|guided|quick) tour, take (a|the) tour, tutorial, set ?up (your|wizard|assistant), (initial|account) set ?up,
    let.s (get|set), willkommen, erste schritte, einrichtung, bienvenue, premiers pas, bienvenid[oa]s?, bem.vind[oa]s?,
    benvenut[oai], welkom, witaj, witamy, välkommen, velkommen, hoş geldin(iz)?, добро пожаловать, مرحبا, مرحبًا, أهلا, ברוכים הבאים,
    ようこそ, 欢迎, 歡迎, 환영`,
  ),
  consent: anyPhrase(
    "cookies?, consent, gdpr, dsgvo, einwilligung, куки, ملفات تعريف الارتباط, クッキー, 쿠키",
  ),
  decline: anyPhrase(
    "reject, decline, deny, refuse, necessary, essential, ablehnen, notwendige, refuser, rechazar, rejeitar, rifiuta, weigeren, 拒否, 拒绝",
  ),
  accept: anyPhrase(
    "accept, agree, allow, akzeptieren, zustimmen, accepter, aceptar, aceitar, accetta, accepteren, принять, قبول, 同意, 接受, 동의",
  ),
  nothing: anyPhrase(
    `no, none, nothing, empty, (don.t|do not|haven.t) \\p{L}+ any, keine?[nr]?, nichts, leer, aucune?, rien, vide, ningún, ninguna,
    nada, vacío, nenhuma?, nessuna?, geen, brak, нет, ничего, пусто, لا توجد, لا يوجد, אין, ありません, 没有, 暂无, 沒有, 없습니다`,
  ),
  void: anyPhrase(
    `yet, found, empty, nothing (here|to), to (show|display), no (results|items|data|entries|records), there (are|is) no, you have no,
    noch kein\\p{L}*, gefunden, leer, encore, trouvée?, vide, todavía, aún, vacío, まだ, 見つかり, 暂无`,
  ),
  loading: anyPhrase(
    "loading, please wait, lädt, wird geladen, chargement, cargando, carregando, caricamento, загрузка, 読み込み中, 加载中",
  ),
  create: anyPhrase(
    `new, add, create, upload, import, invite, write, compose, browse, try, start, publish, neue?[rs]?, hinzufügen, erstellen, anlegen,
    nouveau, nouvelle, ajouter, créer, nuev[oa], añadir, crear, nov[oa], adicionar, criar, aggiungi, crea, toevoegen, dodaj,
    добавить, создать, إضافة, 追加, 作成, 新規, 添加, 新建, 추가`,
  ),
  search: anyPhrase(
    "search, filter, find, suchen?, rechercher?, buscar, pesquisar, cerca, zoeken, szukaj, поиск, بحث, جستجو, חיפוש, 検索, 搜索, 검색",
  ),
  permission: anyPhrase(
    `(my|current|use|share|enable|allow) location, locate, near ?(me|by), notify, (enable|allow|turn on|get) (\\p{L}+ )?(notifications|alerts),
    camera, webcam, microphone, mic, scan, record, take a (photo|picture), standort, benachrichtigungen, kamera, mikrofon,
    ma position, caméra, ubicación, cámara, 現在地, カメラ, マイク`,
  ),
};

/** The words of the names that an author gave an element for the program's sake. */
function hintsOf(/** @type {Element} */ element) {
  return ["class", "id", "data-action", "data-testid", "data-role"]
    .map((name) => element.getAttribute(name) ?? "")
    .concat(element.localName)
    .join(" ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[-_]+/g, " ")
    .toLowerCase();
}
