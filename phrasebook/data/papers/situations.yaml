# The collection of traffic forms, tables 4.1 and 4.2: what lets a train go, and what must come first.
# An id is the table and its row. The wording is shortened, and the labels are ours.
#   forms, item     the papers to write, and the item of E-14 or E-15 to fill
#   authority       what lets the train go where no paper does, or is needed beside the paper
#   instead         what may be given in the paper's place
#   grounds         what must come first
#   without_token   the answer where the key token is missing or broken

grounds:
  block-free: laisvas bent vienas blokuojamasis ruožas (pagal kontrolės prietaisus)
  dispatcher-leave: tvarkdario leidimas (sugedus tvarkdario ryšiui – gretimos stoties budėtojo sutikimas)
  danger-order: registruotas tvarkdario įsakymas išleisti traukinį pro draudžiamąjį signalą
  no-opposing: tarpstotyje nėra priešinių traukinių
  direction-set: autoblokuotė perjungta reikiama kryptimi, raktinė krivūlė išimta iš aparato
  return-leave: tvarkdario leidimas išleisti traukinį, turėsiantį sugrįžti
  telephone-order: registruotas tvarkdario įsakymas nenaudoti blokuotės ir eismą tvarkyti telefonu
  consent: gretimos stoties budėtojo telefonograma, kad sutinka priimti traukinį
  arrival: jei tai ne pirmas traukinys – telefonograma, kad anksčiau išleistas traukinys atvyko
  consent-signal: gretimos stoties sutikimo blokuojamasis signalas
  arrival-signal: anksčiau išleisto traukinio atvykimo blokuojamasis signalas
  button-leave: tarpstotis laisvas, gautas tvarkdario leidimas nuspausti pagalbinį mygtuką
  all-failed: sugedusios visos signalizacijos ir ryšių priemonės
  main-direction: vienkeliame ruože pirmasis traukinys išleidžiamas tik nelygine kryptimi, kiti – pagal E-16 pranešimus
  no-main-train: stotis turi teisę išleisti pirmąjį traukinį, bet jo neturi, o gretimoje stotyje traukinys laukia
  closure-order: tvarkdario įsakymas nutraukti eismą tarpstotyje ir išleisti šį traukinį
  route-checked: atvykimo maršrutas patikrintas stoties knygoje nustatyta tvarka; kitokio leidimo duoti negalima
  trolley-leave: tvarkdario leidimas pagal ne žemesnių kaip kelio brigadininko pareigų darbuotojo paraišką
  trolley-allowed: ruože nėra automatinės blokuotės, eismo valdymo centralizacijos ar elektrinės traukos; diena, ne šalčiau
    kaip −5 °C, nėra pūgos, liūties ar rūko (K/078 18 priedas)

authorities:
  signal: leidžiamasis išleidžiamojo šviesoforo signalas
  indicator: leidžiamasis išleidžiamojo šviesoforo signalas ir žalias kelio numeris kelrodyje
  repeater: žalias antrinio šviesoforo žiburys
  group-signal: leidžiamasis bendrojo šviesoforo signalas
  signal-and-token: leidžiamasis išleidžiamojo šviesoforo signalas; grįžti – raktinė krivūlė
  token: raktinė krivūlė išvykti pro draudžiamąjį signalą
  button: leidžiamasis signalas, įjungtas nuspaudus pagalbinį mygtuką
  radio: radijo ryšiu perduotas stoties budėtojo įsakymas
  radio-or-reverse: radijo ryšiu perduotas įsakymas arba atvirkščiosios šviesoforo galvutės leidžiamasis signalas
  radio-or-call-on: radijo ryšiu perduotas įsakymas arba išleidžiamojo šviesoforo išimtinis signalas

circumstances:
  exit-signal: [Šviesoforas veikia, "Traukinys išleidžiamas iš kelio, turinčio išleidžiamąjį šviesoforą"]
  indicator: [Bendrasis su kelrodžiu, Traukinys išleidžiamas pagal bendrojo šviesoforo su kelrodžiu signalą]
  repeater: [Bendrasis su antriniu, "Bendrasis šviesoforas be kelrodžio, antrinis rodo leidžiamąjį signalą"]
  indicator-failed: [Sugedęs kelrodis, Sugedęs bendrojo šviesoforo kelrodis]
  repeater-failed: [Sugedęs kelrodis ar antrinis, "Sugedęs bendrojo šviesoforo kelrodis ar antrinis šviesoforas, arba kelrodžio nėra"]
  no-signal: [Kelias be šviesoforo, "Traukinys išleidžiamas iš kelio, neturinčio išleidžiamojo šviesoforo"]
  past-danger: ["Priekis už šviesoforo, draudžiamasis", "Traukinio priekis yra už šviesoforo, leidžiamojo signalo įjungti neįmanoma"]
  past-clear: ["Priekis už šviesoforo, leidžiamasis", "Traukinio priekis yra už šviesoforo, kurio signalas leidžiamasis"]
  unseen: [Mašinistas nemato signalo, Mašinistas nemato leidžiamojo išleidžiamojo šviesoforo signalo]
  pusher-through: [Stumtuvas per visą tarpstotį, "Traukinys su stumtuvu, važiuosiančiu visą tarpstotį"]
  pusher-returns: [Stumtuvas sugrįš, "Traukinys su stumtuvu, turėsiančiu sugrįžti"]
  train-returns: [Traukinys sugrįš, "Traukinys, turėsiantis sugrįžti iš tarpstočio"]
  signal-failed: [Sugedęs šviesoforas, Sugedęs išleidžiamasis šviesoforas]
  block-failed: [Sugedusi blokuotė, Sugedusi blokuotė arba kitas rinkinio 3.2 punkte nurodytas atvejis]
  held: ["Signalas išjungtas, ta pati kryptis", "Leidžiamasis signalas buvo išjungtas ar išsijungė, traukinys tos pačios krypties"]
  opposite: ["Signalas išjungtas, priešinga kryptis", "Leidžiamasis signalas buvo išjungtas, traukinys priešingos krypties"]
  false-track: [Netikras kelio ruožo užimtumas, Netikrasis izoliuotojo kelio ruožo užimtumas]
  false-switch: [Netikras iešmų ruožo užimtumas, "Netikrasis izoliuotojo iešmų ruožo užimtumas, tarpstotis laisvas"]
  cannot-clear: [Signalo įjungti neįmanoma, Neįmanoma įjungti leidžiamojo išleidžiamojo šviesoforo signalo]
  no-token: [Nėra raktinės krivūlės, "Stumtuvas ar traukinys turės sugrįžti, o raktinės krivūlės nėra arba ji sugedusi"]
  telephone: [Eismas tvarkomas telefonu, Pagrindinė signalizavimo ir ryšių priemonė yra telefono ryšys]
  all-failed: [Sugedo visas ryšys, Sugedo visos signalizacijos ir ryšių priemonės]
  awaiting: ["Ryšio nėra, laukiu traukinio", "Sugedo visos ryšio priemonės, pagrindinės krypties traukinio stotyje nėra"]
  warning: [Reikia įspėti mašinistą, Mašinistą reikia įspėti apie greičio mažinimą ar kitas ypatingas sąlygas]
  closed: [Eismas nutrauktas, "Pagalbinis, gaisrinis, ūkinis ar kitas traukinys išleidžiamas į tarpstotį, kuriame eismas nutrauktas"]
  work-train: ["Ūkinis traukinys, sugrįš", "Į tarpstotį, kuriame eismas nutrauktas, išleidžiamas ūkinis traukinys, turėsiantis sugrįžti"]
  rescue: [Pagalbinis lokomotyvas, Pagalbinis lokomotyvas išleidžiamas padėti sustojusiam ar trūkusiam traukiniui]
  search: [Trūkusios dalies vieta nežinoma, "Pagalbinis lokomotyvas išleidžiamas, kai trūkusios traukinio dalies vieta nežinoma"]
  entry: [Priėmimas pro draudžiamąjį, Traukinys priimamas į stotį pro draudžiamąjį įleidžiamojo šviesoforo signalą]
  trolley: [Motodrezina, Į tarpstotį išleidžiama traukiniui prilyginta motodrezina]

groups:
  - block: automatic
    tracks: 1
    rows:
      - {id: 4.1/1.1, when: exit-signal, authority: signal, grounds: &leave [block-free, dispatcher-leave]}
      - {id: 4.1/1.2, when: indicator, authority: indicator, grounds: *leave}
      - {id: 4.1/1.3, when: repeater, authority: repeater, grounds: *leave}
      - {id: 4.1/1.4, when: repeater-failed, forms: [E-15], item: 2, authority: group-signal, instead: radio, grounds: *leave}
      - {id: 4.1/1.5, when: no-signal, forms: [E-15], item: 1, instead: radio,
         grounds: &danger [block-free, danger-order, no-opposing, direction-set]}
      - {id: 4.1/1.6, when: past-danger, forms: [E-15], item: 1, instead: radio, grounds: *danger}
      - {id: 4.1/1.7, when: unseen, forms: [E-15], item: 2, instead: radio-or-reverse, grounds: *leave}
      - {id: 4.1/1.8, when: pusher-through, authority: signal, grounds: *leave}
      - {id: 4.1/1.9, when: pusher-returns, authority: signal-and-token, grounds: *leave,
         without_token: &single [telephone-order, consent]}
      - {id: 4.1/1.10, when: train-returns, authority: signal-and-token, grounds: [block-free, return-leave],
         without_token: [telephone-order, consent, return-leave]}
      - {id: 4.1/1.11, when: signal-failed, forms: [E-15], item: 1, instead: radio, grounds: *danger, marks: [first-block]}
      - {id: 4.1/1.12, when: block-failed, forms: [E-13], grounds: *single, marks: &plain [post-signal, shunting]}
  - block: automatic
    tracks: 2
    rows:
      - {id: 4.1/2.1, when: exit-signal, authority: signal, grounds: &free [block-free]}
      - {id: 4.1/2.2, when: indicator, authority: indicator, grounds: *free}
      - {id: 4.1/2.3, when: repeater, authority: repeater, grounds: *free}
      - {id: 4.1/2.4, when: repeater-failed, forms: [E-15], item: 2, authority: group-signal, instead: radio, grounds: *free}
      - {id: 4.1/2.5, when: no-signal, forms: [E-15], item: 1, instead: radio, grounds: *free}
      - {id: 4.1/2.6, when: past-danger, forms: [E-15], item: 1, instead: radio, grounds: *free}
      - {id: 4.1/2.7, when: unseen, forms: [E-15], item: 2, instead: radio-or-reverse, grounds: *free}
      - {id: 4.1/2.8, when: pusher-through, authority: signal, grounds: *free}
      - {id: 4.1/2.9, when: pusher-returns, authority: signal-and-token, grounds: *free,
         without_token: &double [telephone-order, arrival]}
      - {id: 4.1/2.10, when: train-returns, authority: signal-and-token, grounds: [block-free, return-leave],
         without_token: &returning [telephone-order, arrival, return-leave]}
      - {id: 4.1/2.11, when: signal-failed, forms: [E-15], item: 1, instead: radio-or-call-on, grounds: *free, marks: [first-block]}
      - {id: 4.1/2.12, when: block-failed, forms: [E-13], grounds: *double, marks: &either [wrong-track, post-signal, shunting]}
  - block: semi-automatic
    tracks: 1
    rows:
      - {id: 4.1/3.1, when: exit-signal, authority: signal, grounds: &given [consent-signal]}
      - {id: 4.1/3.2, when: held, forms: [E-14], item: 1, instead: radio, grounds: *given}
      - {id: 4.1/3.3, when: past-clear, forms: [E-14], item: 2, instead: radio, grounds: *given}
      - {id: 4.1/3.4, when: false-track, authority: button}
      - {id: 4.1/3.5, when: past-danger, forms: [E-13], grounds: *single, marks: *plain}
      - {id: 4.1/3.6, when: opposite, forms: [E-13], grounds: *single, marks: *plain}
      - {id: 4.1/3.7, when: indicator, authority: indicator, grounds: *given}
      - {id: 4.1/3.8, when: indicator-failed, forms: [E-14], item: 2, authority: signal, instead: radio, grounds: *given}
      - {id: 4.1/3.9, when: cannot-clear, forms: [E-13], grounds: *single, marks: *plain}
      - {id: 4.1/3.10, when: false-switch, authority: button, grounds: [button-leave]}
      - {id: 4.1/3.11, when: train-returns, authority: token, grounds: [consent-signal, return-leave],
         without_token: [telephone-order, consent, return-leave]}
      - {id: 4.1/3.12, when: pusher-returns, authority: signal-and-token, grounds: *given, without_token: *single}
      # The row says only "by telephone"; 3.2.2.5 and 3.2.2.6 name the form.
      - {id: 4.1/3.13, when: no-token, forms: [E-13], grounds: *single}
      - {id: 4.1/3.14, when: pusher-through, authority: signal, grounds: *given}
      - {id: 4.1/3.15, when: block-failed, forms: [E-13], grounds: *single, marks: *plain}
  - block: semi-automatic
    tracks: 2
    rows:
      - {id: 4.1/4.1, when: exit-signal, authority: signal, grounds: &arrived [arrival-signal]}
      - {id: 4.1/4.2, when: held, forms: [E-14], item: 1, instead: radio, grounds: *arrived}
      - {id: 4.1/4.3, when: indicator, authority: indicator, grounds: *arrived}
      - {id: 4.1/4.4, when: indicator-failed, forms: [E-14], item: 2, authority: signal, instead: radio, grounds: *arrived}
      - {id: 4.1/4.5, when: past-clear, forms: [E-14], item: 2, instead: radio, grounds: *arrived}
      - {id: 4.1/4.6, when: false-track, authority: button}
      - {id: 4.1/4.7, when: past-danger, forms: [E-13], grounds: [telephone-order], marks: *either}
      - {id: 4.1/4.8, when: cannot-clear, forms: [E-13], grounds: [telephone-order], marks: *either}
      - {id: 4.1/4.9, when: false-switch, authority: button, grounds: [button-leave]}
      - {id: 4.1/4.10, when: train-returns, authority: token, grounds: [arrival-signal, return-leave], without_token: *returning}
      - {id: 4.1/4.11, when: pusher-returns, authority: signal-and-token, grounds: *arrived, without_token: *double}
      - {id: 4.1/4.12, when: pusher-through, authority: signal, grounds: *arrived}
      - {id: 4.1/4.13, when: block-failed, forms: [E-13], grounds: *double, marks: *either}
  # In neither table: the collection's 3.2.2.10, and 320/E 3.1.4.
  - block: telephone
    rows:
      - {id: 3.2.2.10, when: telephone, forms: [E-13], grounds: [consent], marks: *plain}
  - rows:
      # On a single track the train also carries an E-16, form A or B. 4.2/1c is that row's last paragraph.
      - {id: 4.2/1, when: all-failed, forms: [E-17], grounds: [all-failed, main-direction]}
      - {id: 4.2/1c, when: awaiting, forms: [E-16], grounds: [all-failed, no-main-train]}
      - {id: 4.2/2, when: warning, forms: [E-20]}
      - {id: 4.2/3, when: closed, forms: [E-22], grounds: [closure-order]}
      - {id: 4.2/3.1, when: work-train, forms: [E-22], grounds: [closure-order]}
      - {id: 4.2/3.2, when: rescue, forms: [E-22], grounds: [closure-order]}
      - {id: 4.2/3.3, when: search, forms: [E-22, E-20], grounds: [closure-order]}
      - {id: 4.2/4, when: entry, forms: [entry], grounds: [route-checked]}
      - {id: 4.2/5, when: trolley, forms: [E-13, E-21], grounds: [trolley-leave, trolley-allowed]}
