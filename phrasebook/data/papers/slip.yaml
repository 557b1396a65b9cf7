# The words of the E-20 slip. The Russian and Polish are for the border lines (291/LG 12, 23, 24), and are model-translated.
# The Lithuanian notices are those of the phrasebook (291/LG annex 8.1).

lt:
  title: Traukinio mašinisto įspėjamasis lapelis
  columns: [Eil. Nr., "Tarpstotis, stotis", Kilometras, Kelias, Galioja, Įspėjimas]
  station: "{name} (stotis)"
  km: km
  pk: pk
  tracks: {odd: nelyginis, even: lyginis, both: abu keliai, number: "kelias Nr. {number}", all: visi keliai}
  switch: iešmas Nr. {number}
  adjacent: "gretutinis (darbai: {track})"
  since: nuo
  until: iki
  open: iki atšaukimo
  speed: Važiuoti ne didesniu kaip {speed} km/h greičiu.
  line_speed: Važiuoti nustatytu greičiu.
  stop: Sustoti prie raudono signalo.
  stop_speed: Sustoti prie raudono signalo, o jei jo nėra, važiuoti ne didesniu kaip {speed} km/h greičiu.
  stop_line_speed: Sustoti prie raudono signalo, o jei jo nėra, važiuoti nustatytu greičiu.
  pending: Reikalavimas dar nepriimtas, bet jo laikykitės.
  one_train: Tik traukiniui Nr. {train}.
  none: Įspėjimų nėra.

ru:
  title: Предупреждение машинисту поезда
  columns: [№, "Перегон, станция", Километр, Путь, Действует, Предупреждение]
  station: "{name} (станция)"
  km: км
  pk: пк
  tracks: {odd: нечётный, even: чётный, both: оба пути, number: "путь № {number}", all: все пути}
  switch: стрелка № {number}
  adjacent: "соседний (работы: {track})"
  since: с
  until: до
  open: до отмены
  speed: Следовать со скоростью не более {speed} км/ч.
  line_speed: Следовать с установленной скоростью.
  stop: Остановиться у красного сигнала.
  stop_speed: Остановиться у красного сигнала, а при его отсутствии следовать со скоростью не более {speed} км/ч.
  stop_line_speed: Остановиться у красного сигнала, а при его отсутствии следовать с установленной скоростью.
  pending: Заявка ещё не принята, но её следует соблюдать.
  one_train: Только для поезда № {train}.
  none: Предупреждений нет.
  notices:
    1: Автоматическая переездная сигнализация не действует. Соблюдайте особую бдительность и чаще подавайте сигналы свистком
      локомотива, при появлении препятствия остановитесь. После проследования переезда локомотивом увеличить скорость до
      установленной на перегоне.
    2: Автоматическая светофорная сигнализация не действует. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    3: Неисправность рельсовых цепей. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива. При появлении
      препятствия – остановиться!
    4: Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    5: Работает дефектоскопная тележка. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    6: Рядом с путём работают люди. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    7: Рядом с путём работают люди и путевые машины. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    8: На пути работают люди. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    9: Возможны сбои кодов АЛС. Соблюдайте особую бдительность.
    10: Выключен контроль конечного положения стрелки. Соблюдайте особую бдительность.
    11: Аппаратура контроля подвижного состава (RAKP) выключена, показаниями указателей неисправных вагонов не руководствоваться.
      Соблюдайте особую бдительность.
    12: Следовать с опущенными токоприёмниками.
    13: Работает путеизмерительная тележка. Соблюдайте особую бдительность и чаще подавайте сигналы свистком локомотива.
    14: На соседнем пути работают путевые машины. Остановиться у красного сигнала, при его отсутствии следовать со скоростью не более
      ____ км/ч, подавать сигналы свистком локомотива.
    15: В связи с температурой воздуха соблюдайте особую бдительность.

pl:
  title: Ostrzeżenia dla maszynisty pociągu
  columns: [Lp., "Szlak, stacja", Kilometr, Tor, Obowiązuje, Ostrzeżenie]
  station: "{name} (stacja)"
  km: km
  pk: pk
  tracks: {odd: nieparzysty, even: parzysty, both: oba tory, number: "tor nr {number}", all: wszystkie tory}
  switch: rozjazd nr {number}
  adjacent: "sąsiedni (roboty: {track})"
  since: od
  until: do
  open: do odwołania
  speed: Jechać z prędkością nie większą niż {speed} km/h.
  line_speed: Jechać z prędkością rozkładową.
  stop: Zatrzymać się przed czerwonym sygnałem.
  stop_speed: Zatrzymać się przed czerwonym sygnałem, a jeżeli go nie ma, jechać z prędkością nie większą niż {speed} km/h.
  stop_line_speed: Zatrzymać się przed czerwonym sygnałem, a jeżeli go nie ma, jechać z prędkością rozkładową.
  pending: Zgłoszenie nie zostało jeszcze przyjęte, ale należy go przestrzegać.
  one_train: Tylko dla pociągu nr {train}.
  none: Brak ostrzeżeń.
  notices:
    1: Samoczynna sygnalizacja przejazdowa nie działa. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy,
      w razie przeszkody zatrzymać się. Po minięciu przejazdu przez lokomotywę zwiększyć prędkość do obowiązującej na szlaku.
    2: Samoczynna sygnalizacja semaforowa nie działa. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    3: Usterka obwodów torowych. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy. W razie przeszkody –
      zatrzymać się!
    4: Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    5: Pracuje wózek defektoskopowy. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    6: Obok toru pracują ludzie. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    7: Obok toru pracują ludzie i maszyny torowe. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    8: Na torze pracują ludzie. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    9: Możliwe zakłócenia kodów sygnalizacji kabinowej (ALS). Zachować szczególną ostrożność.
    10: Wyłączona kontrola końcowego położenia zwrotnicy. Zachować szczególną ostrożność.
    11: Urządzenia kontroli taboru (RAKP) wyłączone, nie stosować się do wskazań wskaźników niesprawnych wagonów. Zachować szczególną
      ostrożność.
    12: Jechać z opuszczonymi pantografami.
    13: Pracuje wózek do pomiaru toru. Zachować szczególną ostrożność i często podawać sygnał gwizdawką lokomotywy.
    14: Na sąsiednim torze pracują maszyny torowe. Zatrzymać się przed czerwonym sygnałem, a jeżeli go nie ma, jechać z prędkością
      nie większą niż ____ km/h, podawać sygnał gwizdawką lokomotywy.
    15: Ze względu na temperaturę powietrza zachować szczególną ostrożność.
