# How type designations and order lists are spelled. docs/orders.md explains what is read.
# Patterns are regular expressions over upper-case text without accents, and hold no capturing group.
source: >-
  Option codes, gear designs and FS codes: BE brakes 25926675/EN, 4.5 and 5.2.7; servo brakes 31977103/FR, 5.3, 5.5
  and the nameplates in 7.9.2. Everything else is our own reading of real orders and of SEW's naming.

motors:
  ac_series: 'E?DR2[A-Z]|E?DR[ ]?[SENLMKJPU]'
  ac_frames: [56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315]
  # Series whose motors are a frame and a length.
  servo_series: [CMPZ, CMP, CM3C, CM3P, CM3G, CFM, CMSB]
  # Older motors and other products, which are reported by name.
  uncovered_series:
    [DT, DV, DTE, DVE, DFT, DFV, DFTE, DFVE, EDT, EDV, SDT, SDV, DR, DFR, EDR, DZ, DX, DAS, CT, CV, DS, DFS, DY, DFY,
     CMS, CMSM, CMSMB, CMDV, CM3H]

# Which motors are obsolete, the series that takes their place, and the table of its brakes' torques.
successors: {obsolete: 'DF?[TV]E?|SD[TV]|DF?R(?=63)|DR[SEP]', series: DRN, stages: be_stages}

brakes:
  families: [BKB, BE, BK, BP, BY, BZ, BR]
  # Brakes that the manuals do not cover. On a motor that they do cover, they are refused.
  uncovered: [BMG, BM, BC, BF, BT]
  neri: [POS-DC, DC-S, DOUBLE, FP, DC, AC]
  controls: [BMKB, BME, BMH, BMK, BMP, BMS, BMV, BGE, BSG, BSR, BUR, BG]

gears:
  sized:
    - letters: [R, RF, RZ, RM, RX, RXF]
      sizes: ['07', 17, 27, 37, 47, 57, 67, 77, 87, 97, 107, 127, 137, 147, 167]
    - letters: [F, FA, FAB, FAF, FAZ, FF, FH, FHB, FHF, FHZ, FT, FV, FVB, FVF, FVZ]
      sizes: [27, 37, 47, 57, 67, 77, 87, 97, 107, 127, 157]
    - letters: [K, KA, KAB, KAF, KAZ, KF, KH, KHB, KHF, KHZ, KT, KV, KVB, KVF, KVZ, KFB, KAFB, KHFB]
      sizes: [19, 29, 37, 39, 47, 49, 57, 67, 77, 87, 97, 107, 127, 157, 167, 187]
    - letters: [S, SF, SA, SAF, SAZ, SH, SHF, SHZ, ST]
      sizes: [37, 47, 57, 67, 77, 87, 97]
    - letters: [W, WF, WA, WAB, WAF, WH, WHB, WHF, WT]
      sizes: [10, 19, 20, 29, 30, 37, 39, 47, 49, 59]
    - letters: [HS, HW, HK]
      sizes: [10, 30, 37, 40, 41, 50, 60]
  # Servo gear units, whose sizes no rule asks for.
  servo: [BSF, BSKF, BSBF, BSAF, BSHF, BSKFB, BSBFB, BSAFB, BSHFB, PSF, PSKF, PSBF, PSC, PSKC, PSCZ, PSKCZ, ZN, ZE, ZP, ZC]
  others:
    PxG: 'P[5-7][A-Z]G\d\d|PXG'
    stainless: '[RKW]ES[AFH]{0,2}\d\d|STAINLESS-GEAR'
    industrial: 'X[2-4]?[FKT][SHAVT]\d{3}|M[CL][2-4][PR][LVE]?[SH][FT]?\d{2,3}|INDUSTRIAL-GEAR'
    third_party: 'THIRD-PARTY-GEAR'
  options:
    T: {torque_arm: yes}
    G: {rubber_buffer: yes}
    R: {backlash: R}
    M: {backlash: M}
    I: {shrink_disk: yes}
    DUV: {gear_monitoring: yes}
    # The output side.
    A: {}
    B: {}
  adapters: {AM: 'AMS?', AD: AD, AR: AR, AL: AL, AT: AT, AQ: 'AQS?[AH]?', EBH: EBH, EPH: EPH, ECH: ECH, EWH: EWH, HN: HN, MD: MD}
  variable_speed: {VU: 'VUF?\d\d?', VZ: 'VZF?\d\d?', VARIMOT: 'DF?[1-4]6|VARIMOT'}

# A code, or a pattern of codes, and the features that it sets. `=` stands for the code itself.
options:
  'HR|HF': {manual_release: =}
  'DUE|DUB': {monitoring: =}
  'F[IGFTLMEYKC]|F\.[AB]': {flange: =}
  2W: {second_shaft: yes}
  TF: {thermistor: yes}
  TH: {thermostat: yes}
  'KY|KTY|PK|PT[13]?': {temperature_sensor: =}
  'V[ER]?|U|OL': {fan: =}
  Z: {flywheel: yes}
  AL: {metal_fan: yes}
  C: {canopy: yes}
  LN: {low_noise: yes}
  'IP(?:5[456]|6[56])': {protection: =}
  'IP\d\dK?': {protection: other_ip}
  NS: {relubrication: yes}
  ERF: {reinforced_bearing: yes}
  NIB: {insulated_bearing: yes}
  'RI2?': {insulation: =}
  'OS[1-4]?': {paint: OS}
  KS: {corrosion_protection: yes}
  DH: {drain_hole: yes}
  'S[MB][1BC]|SD[1B]|KKS?|KD[1BD]?': {connection: =}
  'ISU?|IV|A[SCMBDK][BE][1-9]|S[MB][56]\d?': {connection: plug}
  'KCC|KC1': {connection: cage_clamp}
  'MM\d\d[A-D]?|MM': {decentralized: MM}
  'MSW|MMF|MMP': {decentralized: =}
  'DI(?:[0-2][A-Z0-9]\d\d)?': {ddi: yes}
  '[AER][A-Z]\d[A-Z0-9]': {encoder: =}
  'FS|FS02|SAFETY': {design: safety}
  'FS04|FS07': {safety_encoder: yes}
  FS11: {design: safety, safety_encoder: yes}
  EX: {design: ex}
  'ATEX|IECEX': {design: ex, ex_system: =}
  '(?:II)?[123](?:GD|G|D)(?:-[BC])?|CID2|CIID2|CICIID2': {design: ex, ex_category: =}
  # Known, and of no concern to any rule: MOVIMOT options and connectors, backstop, air filter, braking resistor.
  'MO|MI|AVT1|RS|LF|BW[1-4]': {}
# Codes that count wherever they stand in a line. The others could be words, and count only within the designation.
options_anywhere: 'HR|HF|DUB|TF|IP\d\dK?|FS\d\d|ATEX|IECEX|II[123][GD].*|[23]GD.*|CI+D2|CICIID2|[AER][A-Z]\d[A-Z]|EI7\d'
options_that_are_words: [IS, AL, MM, MI, MO, U, V, C, Z, OS, SAFETY]
# An unknown code of this form may be a slip for one of the brake's own, and leaves that feature in doubt.
near_codes:
  manual_release: 'H[A-Z]?|[RF]H|HR.|HF.'
  monitoring: 'DU[A-Z]?|D[A-Z][EB]'
  control: '(?:B[GMSU]|SBM)[A-Z]{0,2}\d*[A-Z]?'
# The same for a word anywhere in a line that does not state the feature.
near_words:
  braking_torque: '[\dOIL]*NM[\dOIL]*|\d+(?:N|MN|NN|NMM)'
  voltage: '(?:[AD]C)?\d[\dOIL]*(?:V|V?[AD]C)|[AD]C\d[\dOIL]*|V[AD]C'
  control: '(?:B[GMSU]|SBM)[A-Z]{0,2}\d{1,2}[A-Z]?|B[GM][A-Z]'

ex:
  source: SEW 25926675/EN, 3.3
  refusal: cannot be served; the brakes are built for category 3 only (zones 2 and 22, Division 2)
  # Our reading. Any other zone needs a higher category.
  zones: {gas: [2], dust: [22]}
  categories: {3G: [gas], 3D: [dust], 3GD: [gas, dust], 3G-c: [gas], 3D-c: [dust], 3GD-c: [gas, dust]}
  # The letters after "Ex" in a marking.
  protection: {gas: 'EC|N[ARC]|DC|IC|PZ', dust: 'TC', either: 'TD|H', higher: 'T[AB]|EB|D[ABE]|I[AB]|P[XY]|D|E'}

# Words that state features. A list leaves the choice open.
phrases:
  '(?:BRAKE )?(?:WEAR|FUNCTION(?:AL)?)(?: (?:AND|&) (?:WEAR|FUNCTION))? MONITOR(?:ING)?|BRAKE MONITOR(?:ING)?|MI[CK]RO[ -]?(?:SWITCH|SCHALTER|CONTACT|INTERRUTTORE|R?RUPTOR)|(?:BREMS(?:EN)?|VERSCHLEISS|FUNKTIONS)UE?BERWACHUNG|(?:SURVEILLANCE|CONTROLE) D.USURE|CONTROLLO USURA|CONTROL DE DESGASTE|КОНТРОЛ[ЬЕ]М? ИЗНОСА':
    {monitoring: [DUE, DUB]}
  'SAFETY[ -](?:RATED )?ENCODER|SICHERHEITSGEBER|CODEUR DE SECURITE': {safety_encoder: yes}
  'HAZ[ -]?LOC(?:[ -]?NA)?': {design: ex, ex_system: HazLoc-NA}
  '(?:MAINS|LINE) OPERAT(?:ION|ED)|DIRECT[ -]ON[ -]LINE|NETZBETRIEB': {operation: mains}
  'WORKING BRAKE|ARBEITSBREMSE|FREIN DE TRAVAIL': {duty: working}
  '(?:AC ?(?:[/+&]|AND) ?DC|RAPID|FAST|DC) CUT-?OFF|CUT-?OFF:? (?:AC ?(?:[/+&]|AND) ?)?DC|GLEICH-? UND WECHSELSTROMSEITIGE? ABSCHALTUNG':
    {cutoff: ac_dc}
  'AC CUT-?OFF|CUT-?OFF:? AC|WECHSELSTROMSEITIGE? ABSCHALTUNG': {cutoff: ac}

# How a torque's unit is typed, and its name in units.csv.
torque_units:
  '[NH][ .·*-]?M|牛[.·]?米': Nm
  'DAN[ .·]?M': daNm
  'KGF?[ .·-]?M|KPM': kgf m
  'LBF?S?[ .·-]?IN|IN[ .·-]?LBF?S?': lbf in
  'LBF?S?[ .·-]?FT|FT[ .·-]?LBF?S?': lbf ft

# Our own guesses at whose a figure without a label is. None of them decides a check.
likely:
  # A voltage from here on is the motor's, where it follows the motor's data or the motor is a servomotor.
  motor_volts_from: 380
  # A torque within these shares of the one that power and speed give is the output torque.
  output_torque_from: 0.45
  output_torque_to: 1.15
  # Behind a gear unit, a torque past this many times the brake's highest, and no stage of its family, is not its own.
  times_the_top_torque: 3
  # A bare whole number below this is a quantity.
  quantity_below: 5
  # A torque or a power in another unit is rounded, and means a listed one within this share.
  rounding: 0.03
# Our own guess too: bare figures that are likely a voltage [V], besides those of the catalog's coils.
mains_volts: [220, 240, 380, 415, 440, 480, 600, 660, 690]

words:
  brake: 'BRAKES?|BRAKED|BRAKE ?MOTOR|(?:ERSATZ|FEDERDRUCK|HALTE|SCHEIBEN)?BREMSE|BREMSMOTOR|(?:MOTEUR[ -])?FREIN|FRENO|FREIO|AUTOFRENANTE|MOTOFRE[NI]O|ТОРМОЗ(?:ОМ|А)?|制动器?|刹车|抱闸|브레이크|ブレーキ|HAMUL(?:EC|CEM)|BRZD(?:A|OU)'
  with: 'WITH|W/|MIT|AVEC|CON|COM|C/|С|带'
  without: 'WITHOUT|W/O|NO|NON|OHNE|KEINE|SANS|SENZA|SIN|SEM|S/|БЕЗ|不带|无'
  safety_brake: 'SAFETY[ -](?:RATED )?BRAKE|SICHERHEITSBREMSE|FREIN DE SECURITE|FRENO DI SICUREZZA|FRENO DE SEGURIDAD|FREIO DE SEGURANCA|ТОРМОЗ(?:ОМ)? БЕЗОПАСНОСТИ|安全制动器'
  # These may mean the encoder alone, so they leave the design in doubt.
  safety_hint: 'FUNCTIONAL SAFETY|FUNKTIONALE SICHERHEIT|SECURITE FONCTIONNELLE|SICUREZZA FUNZIONALE|SEGURIDAD FUNCIONAL|SAFETY[ -](?:RATED|DESIGN|VERSION)|SIL ?[123]|PL ?[CDE]'
  ex: 'EXPLOSION[ -]?(?:PROOF|PROTECTED)|EX(?:PLOSIONS)?-?GESCHUTZT|EX(?:PLOSIONS)?-?SCHUTZ|EXPLOSION PROTECTION|HAZARDOUS (?:AREA|LOCATION)|ANTIDEFLAGRANTE?|ANTIEXPLOSIV[OA]|A PROVA DE EXPLOSAO|ВЗРЫВОЗАЩИЩ[^\W\d]*|防爆'
  # After these, "ex" means "from" or "without".
  ex_works: 'WORKS?|STOCK|WAREHOUSE|FACTORY|VAT|TAX|GST|WERK|LAGER|DEMO|DISPLAY'
  zone: '(?:EX[ -]?)?ZON[EA]N?|ЗОН[АЫЕУ]|STREFA'
  and: 'AND|UND|ET|E|Y|И|OR|ODER|OU'
  # Between a label and its figure.
  of: 'OF|IS|SET TO|REDUCED TO|VON|AUF|REDUZIERT AUF|DE|DI|A'
  # With a number, what a program calls a column that has no name.
  column: 'COL(?:UMN|UMNA|UNA|ONNE|ONNA)?|SPALTE|UNNAMED|FIELD|FELD|СТОЛБЕЦ|列|열'
  pieces: 'PCS?|PIECES?|EA|UNITS?|OFF|ST|STK|STCK|STUE?CK|PCE|PZ|PEZZI|UDS?|UN|UNID|ШТ|SZT|KS|台|件'
  # The words with which an item begins, those of a page's header, and those of the terms between items.
  item: 'POS(?:ITION|IZIONE|ICION|ICAO|TE)?|ITEM(?: NO)?|LINE|RIGA|PARTIDA|ПОЗ(?:ИЦИЯ)?|项目?|序号'
  page: 'PAGE|SEITE|BLATT|PAG(?:INA)?|FOLHA|СТР(?:АНИЦА)?|STRONA'
  firm: 'IBAN|BIC|SWIFT|GMBH|LTD|INC|LLC|S\.[PR]\.[AL]|SARL|LTDA|ООО|TEL(?:EFON[OE]?|EPHONE)?|PHONE|FAX|E-?MAIL|WWW|UST-?ID|SIRET|CNPJ|ИНН'
  terms: >-
    (?:(?:UNIT|NET|LIST|TOTAL|ITEM|GRAND) )?(?:PRICES?|AMOUNT|VALUE)|(?:SUB|GRAND )?-?TOTAL[E]?(?! RATIO| WEIGHT)|DISCOUNT|VAT|TERMS|PAYMENT|DELIVERY|VALIDITY|WARRANTY|CARRIED|CARRY|QUOTATION|QUOTE|ORDER CONFIRMATION|CONTINUED|[A-Z]*PREISE?|[A-Z]*SUMME|UE?BERTRAG|RABATT|MWST|ZAHLUNG[A-Z]*|LIEFER[A-Z]*|ANGEBOT|AUFTRAGSBEST[A-Z]*|PRIX|REMISE|TVA|PAIEMENT|LIVRAISON|DELAI|DEVIS|CONDITIONS|PREZZ[OI]|SCONTO|IVA|PAGAMENTO|CONSEGNA|OFFERTA|CONDIZIONI|PRECIOS?|DESCUENTO|PAGO|ENTREGA|PLAZO|OFERTA|CONDICIONES|PRECOS?|DESCONTO|PRAZO|PROPOSTA|ЦЕНА|ИТОГО|ВСЕГО|НДС|СКИДКА|ОПЛАТА|СРОК|УСЛОВИЯ|单价|总价|合计|交货期
  # What a line with one of these says may hold for each drive of its document.
  all_drives: '(?:ALL|ALLEN?|SAMTLICHE|TOU(?:TE)?S LES|TUTT[IE] (?:I|LE|GLI)|TOD[OA]S L?[OA]S|ВСЕХ?) (?:THE |OF THE )?(?:DRIVES|ITEMS|UNITS|POSI|POSTES|[A-Z]*MOT[OE]|BRAKE|BREMS|ANTRIEB|FRE[NI]|МОТОР|ПРИВОД|ДВИГАТЕЛ|ТОРМОЗ|ПОЗИЦ)|(?:所有|全部)(?:电机|制动|减速)'
  # Before a day, these make "by" or "be" a word; before "zone", these make it no Ex zone.
  before_a_day: '(?:[A-Z]{3,}ED|DELIVERY?|SHIP|DUE|READY|LATEST|REPLY|QUOTE) BY|(?:WILL|TO|MUST|SHALL|SHOULD|CAN|MAY) BE'
  other_zone: 'INDUSTRIAL|INDUSTRY|FREE|TRADE|ECONOMIC|TIME|SHIPPING|DELIVERY|FREIGHT|CLIMAT(?:E|IC)|SEISMIC|HEATING|COOLING|CONVEYOR|ACCUMULATION'
  money: 'EUR|USD|GBP|CHF|BRL|RUB|CNY|PLN|CZK|РУБ'
  rectifier: 'RECTIFIER|(?:BREMS)?GLEICHRICHTER|REDRESSEUR|RADDRIZZATORE|REC?TIFICADOR|ВЫПРЯМИТЕЛ(?:Ь|ЕМ)'
  # A line with one of these and no motor is a drive that was not read.
  drive: 'GEAR(?:ED)? ?MOTOR|BRAKE ?MOTOR|SERVO ?MOT(?:ORE?|EUR)|(?:[A-Z]*GETRIEBE|BREMS|DREHSTROM|ELE[CK]TRO)MOTOR|(?:AC|ELECTRIC|SEW) MOTOR|MOTOR?-?REDUC?T(?:EUR|OR)|MOTORIDUTTORE|MOTEUR[ -]FREIN|AUTOFRENANTE|MOTOFRE[NI]O|МОТОР-РЕДУКТОР|ЭЛЕКТРОДВИГАТЕЛЬ|减速电?机'
  accessory: 'CABLE|KABEL|LEITUNG|PLUG|CONNECTOR|STECKER|OIL|MANUAL|COVER|BRACKET'
  # How the type codes of other makers' gearmotors and motors begin.
  other_makers: 'SK ?\d{1,5}.{0,12}?\d{2,3} ?[SML][A-Z]?/\d|1(?:F[KT][267]|L[AEG]\d)\d{3}|G[KFS][RSTL]\d\d-\d|(?:NORD|LENZE|BAUER|BONFIGLIOLI|ROSSI|MOTOVARIO|FLENDER|STOE?BER|DEMAG|WEG)\b.*\d'
  # A line with one of these is for a part of a brake, and not for a spare brake.
  brake_part: 'COILS?|DIS[CK]S?|LININGS?|PADS?|SPRINGS?|KIT|SEAL(?:ING)?|LEVER|CARRIER|BEARING|MAGNET|[A-Z]*(?:SPULE|BELAG|BELAGTRAGER|FEDERN?|SCHEIBE|MITNEHMER)|BOBIN[AE]|DISQUE|DISCO|GARNITURE|КАТУШКА|ДИСК'
  manual_release: '(?:MANUAL|HAND)(?: BRAKE)? RELEASE(?: LEVER)?|HANDLUE?FTUNG|DEBLOCAGE MANUEL|SBLOCCO MANUALE|DESBLOQUEO MANUAL|(?:ALIVIO|DESBLOQUEIO) MANUAL|RELEASE LEVER|HANDLUE?FTHEBEL|LEVA DI SBLOCCO|РУЧН[^\W\d]+ РАСТОРМ[^\W\d]+|手动释放'
  lockable: 'LOCKABLE|FESTSTELLBARER?|ARRETIERBARER?'
  direct_supply: 'DIRECT (?:DC|BRAKE)(?: VOLTAGE)? SUPPLY|DIREKTE DC[ -]VERSORGUNG|ALIMENTATION DIRECTE'
  ambient_label: 'TA|(?:T\.? ?)?AMB\.?|AMBIENT(?: TEMP(?:ERATURE)?\.?)?|UMGEBUNG(?:STEMPERATUR)?|TEMPERATUR[EA] AMBI[AE]NTE'
  altitude_label: '(?:INSTALLATION )?ALTITUDE?|ALTITUDINE|AUFSTELL(?:UNGS)?HOE?HE'
  above_sea: 'ABOVE SEA LEVEL|A\.?S\.?L\.?|U(?:\.|BER) ?NH?N'
  # A number after one of these is the brake's.
  voltage_label: 'BV|U_?BR?|V_?BR|BRAKE VOLTAGE|COIL|BREMS(?:EN)?SPANNUNG|SPULE|TENS[A-Z]{2,4} (?:D[EUOI]L? )?FRE(?:IN|NO|IO)|BOBIN[AE]|НАПРЯЖЕНИЕ ТОРМОЗА|制动器?电压'
  torque_label: 'M_?BR?|BRAK(?:E|ING)[ _]TORQUE|BREMSMOMENT|COUPLE (?:D[EU] )?FREIN(?:AGE)?|COPPIA (?:DI |DEL )?FREN(?:ANTE|ATURA|O)|PAR (?:DEL? )?FREN(?:ADO|O)|(?:TORQUE|CONJUGADO) D[EO] FRE(?:NAGEM|IO)|ТОРМОЗНОЙ МОМЕНТ|МОМЕНТ ТОРМОЗА|制动[力扭]矩'
  # A torque after one of these is the motor's or the gear unit's.
  other_torque_label: 'M_?A(?: ?MAX)?|M_?N|MO|MPK|M0|[MT][12](?= ?[=:])|(?:OUTPUT|RATED|NOMINAL|MOTOR) TORQUE|(?:ABTRIEBS|NENN)(?:DREH)?MOMENT|COUPLE (?:DE SORTIE|NOMINAL)|COPPIA (?:IN USCITA|NOMINALE)|PAR (?:DE SALIDA|NOMINAL)|TORQUE DE SAIDA|КРУТЯЩИЙ МОМЕНТ'
  # A voltage after one of these is not the brake's.
  other_supply: 'MOTOR|MOTEUR|MOTORE|MOTORSPANNUNG|USYS|MAINS|NETZ|FAN|FREMDLUFTER|LUFTER|ENCODER|GEBER|HEATER|HEIZUNG|SENSOR|VENTILAT(?:EUR|ORE)|VENTILADOR|ДВИГАТЕЛЬ'
  plain: >-
    SEW|BYSEW|SPARE|CATEGORY|KATEGORIE|CAT|KAT|EURODRIVE|GEAR|GEARED|GEARMOTOR|GEARBOX|HELICAL|BEVEL|WORM|SERVO|SERVOMOTOR|GETRIEBEMOTOR|MOTOREDUCTEUR|MOTORIDUTTORE|MOTORREDUCTOR|MOTOREDUCTOR|MOTOR?REDUTOR|МОТОР|РЕДУКТОР|TYPE?|TIPO|MODEL|POWER|RATIO|SPEED|RESOLVER|CONTROL|TORQUE|VOLTAGE|WITH|MIT|AVEC|CON|COM|AND|UND|IM|IE[1-5]|B(?:3|14|34|35)|S1
  yes: [yes, y, x, 'true', '1', with, ja, j, mit, oui, avec, si, con, sim, com, да]
  no: [no, n, 'false', '0', none, without, nein, ohne, keine, non, sans, senza, sin, nao, sem, нет]
  # A cell that says nothing.
  blank: ['-', '--', '---', '?', n/a, n.a., na, 'null', nan, tbd, k.a.]

# Other words for a feature's values in a cell.
values:
  design:
    standard: [std, normal, estandar, padrao, стандарт]
    safety: [safety brake, sicherheit, sicherheitsbremse, securite, sicurezza, seguridad, seguranca, FS02, FS11]
  control:
    direct: [direkt, directe, diretto, directo, direto]
    inverter: [umrichter, variateur, variador, inversor]

# Column headers besides the features' own names and titles. Case, accents, punctuation and units do not count.
headers:
  designation:
    [designation, type designation, type, type code, model, description, item description, product, text, order, drive,
     gearmotor, Typ, Typenbezeichnung, Bezeichnung, Artikelbezeichnung, Beschreibung, Benennung, Kurztext, Antrieb,
     Getriebemotor, libelle, modele, designazione, descrizione, denominazione, tipo, modello, designacion, descripcion,
     denominacion, modelo, designacao, descricao, тип, обозначение, наименование, описание, модель, 型号, 名称, 规格型号, 형식, 품명, 모델, opis, oznaczenie, nazwa, popis, catalog designation, Katalogbezeichnung,
     designation catalogue, sigla, material, material description, Materialkurztext, equipment]
  motor: [motor type, Motortyp, moteur, motore, двигатель, электродвигатель, мотор, 电机, 모터]
  brake: [brake type, brake size, Bremse, Bremsentyp, Bremsengröße, frein, freno, freio, тормоз, 制动器, 브레이크,
     hamulec, brzda]
  gear_unit: [gear, gear unit, gearbox, Getriebe, reducteur, riduttore, reductor, redutor, редуктор, 减速机, 감속기,
     převodovka, przekładnia]
  ratio: [i, gear ratio, Übersetzung, rapport, rapporto, relacion, reducao, передаточное число]
  braking_torque:
    [brake torque, holding torque, Haltemoment, Mb, Mbr, Bremsmoment, couple de freinage, couple frein, coppia frenante, coppia freno,
     coppia di frenatura, par de frenado, par de freno, par freno, torque de frenagem, torque do freio,
     conjugado de frenagem, тормозной момент, момент тормоза, 制动力矩, 制动扭矩]
  voltage:
    [brake voltage, coil voltage, Ubr, UB, BV, Bremsspannung, Bremsenspannung, Spannung Bremse, Spulenspannung,
     tension frein, tension du frein, tension de frein, tensione freno, tensione del freno, tension freno,
     tension del freno, tension de freno, tensao do freio, tensao freio, напряжение тормоза,
     制动电压, 制动器电压]
  control:
    [rectifier, brake rectifier, Ansteuerung, Bremsenansteuerung, Bremsansteuerung, Gleichrichter, Bremsgleichrichter,
     commande de frein, commande frein, redresseur, raddrizzatore, comando freno, rectificador, control de freno,
     control del freno, retificador, выпрямитель, управление тормозом, 整流器]
  design: [Ausführung, execution, esecuzione, ejecucion, execucao, исполнение]
  ambient:
    [ambient temp, temperature, Ta, Umgebung, Umgebungstemperatur, Temperatur, temperature ambiante,
     temperatura ambiente, temperatura, температура, температура окружающей среды]
  altitude: [installation altitude, Aufstellhöhe, Aufstellungshöhe, altitudine, altitud, высота установки]
  mounting_position: [mounting, Bauform, Einbaulage, Raumlage, position de montage, posizione di montaggio,
     posicion de montaje, forma construtiva, монтажное положение]
  manual_release: [Handlüftung, deblocage manuel, sblocco manuale, desbloqueo manual, alivio manual]
  brake_text: [brake data, brake text, spare part, Bremsendaten, Ersatzteil, piece de rechange, ricambio, repuesto]
  # These may be the brake's or the motor's; the other columns decide.
  any_torque: [torque, Moment, Drehmoment, couple, coppia, par, момент, Nm, Нм]
  any_voltage: [voltage, volt, volts, Spannung, tension, tensione, voltaje, tensao, voltagem, напряжение, V]
  power: [power, kW, HP, Leistung, puissance, potenza, potencia, мощность, 功率]
  speed: [speed, rpm, Drehzahl, vitesse, velocita, velocidad, rotacao, обороты, 转速]
  rating: [frequency, Hz, Frequenz, Ma, Ma max, M2, Mn, M0, Mo, Mpk, Usys, fB, cos phi]
  options: [option, options, extras, accessories, Optionen, Zusatzausführung, opzioni, opciones, opcionais, опции, 选件]
  # An Ex zone if its cells are such.
  zone: [zone, zona, зона]
  remark: [note, notes, remark, remarks, comment, comments, Bemerkung, poznámka, примечание, 备注, 비고]
  # Of the trade: a row that fills one of these is an item of its own.
  other:
    [pos, position, item, no, nr, id, qty, quantity, price, article, part number, stock, Menge, Anzahl, Artikel,
     Artikelnummer, Preis, Bestand, quantite, qte, reference, prix, quantita, codice, prezzo, cantidad, codigo, precio,
     quantidade, preco, количество, кол-во, артикул, цена, поз, 序号, 数量, 수량, ilość, množství, mennyiség,
     količina]

# A header or a label that is not listed above is read by the kinds of words in it: "Tensione del freno [V]" has a
# word for the brake and one for a voltage.
label_stems:
  brakemotor: 'BRAKE ?MOTOR|BREMSMOTOR|MOTEUR[ -]FREIN|MOTOFRE[NI]O|MOTOR(?:E|EDUCTOR)? (?:CON )?FRE[NI]O'
  brake: 'BRAK[EI]|\bBRK|BREMS|FREIN|\bFREN[AO]|FREIO|ТОРМО[ЗЖ]|\bТОРМ\b|制动|刹车|抱闸|브레이크|제동|ブレーキ|制動|HAMUL|HAMOW|HAMUJ|BRZD|\bREM(?:KOPPEL|MOMENT|SPANNING|TYPE)|\b[MUV] ?BR?\b'
  torque: 'TORQUE|MOMENT|COUPLE|COPPIA|\bPAR\b|CONJUGADO|BINARIO|KOPPEL|МОМЕНТ|[力扭转]矩|토크|トルク|\b(?:DA)?[NH][ .·]?M\b|\bM ?BR?\b'
  voltage: 'VOLT|SPANN[UI]NG|TENSI[OA]|TENSAO|NAPI[ĘE]CIE|NAP[ĚE]T|НАПРЯЖ|ПИТАНИ|电压|전압|電圧|SUPPLY|ALIMENTA|VERSORGUNG|COIL|SPULE|BOBIN|[(\[]V(?: ?[AD]C)?[)\]]|\bV ?/ ?NM|NM ?/ ?V\b|\b[UV] ?BR?\b'
  control: 'CONTROL(?!L[OE] USURA)|STEUER|COMMANDE|COMANDO|MANDO|УПРАВЛ|控制|제어'
  rectifier: 'RECTIFIER|GLEICHRICHTER|REDRESSEUR|RADDRIZZATORE|REC?TIFICADOR|ВЫПРЯМИТЕЛ|整流|정류|PROSTOWNIK|USM[ĚE]R[ŇN]OVA'
  release: 'RELEASE|LUE?FT(?:UNG|HEBEL)|DEBLOCAGE|SBLOCCO|DESBLOQUE|ALIVIO|РАСТОРМ|释放'
  by_hand: 'MANU[AE]L|HAND|РУЧН|手动'
  monitoring: 'MONITOR|UE?BERWACH|SURVEILLANCE|MI[CK]RO|USUR[AE]|SUPERVIS|КОНТРОЛЬ|监控'
  option: 'OPTION|OPZION|OPCION|OPCO|OPCAO|ACCES+O?R|ACCESSOIRE|ZUSATZ|ZUBEHO|\bEXTRAS?\b|FEATURES|ОПЦИ|选[件项]|附件|옵션'
  remark: 'REMARK|COMMENT|\bNOT[EA]S?\b|BEMERK|HINWEIS|REMARQUE|OBSERVA|OSSERVA|ПРИМЕЧ|备注|비고|UWAGI'
  type: 'TYP|TIPO|SIZE|MODEL|DESIGNA|BEZEICHNUNG|GROE?SSE|TAILLE|GRANDEZZA|TAMA[NH]+O|ТИП|МОДЕЛЬ|型号|规格|형식|모델'
  motor: 'MOTOR(?!E?DU|IDU)|MOTEUR|ДВИГАТЕЛ|МОТОР|电机'
  gear: 'GEAR|GETRIEBE|REDUC?T|RIDUTTORE|РЕДУКТОР|减速'
  # A torque or a voltage with one of these is not the brake's.
  drive: 'MOT(?:OR|EUR)|GEAR|GETRIEBE|REDUC?T|RIDUTTORE|OUTPUT|ABTRIEB|SORTIE|USCITA|SALIDA|SAIDA|RATED|NOMINAL|NENN|BEMESSUNG|PERMI|ZULASSIG|STALL|STANDSTILL|STILLSTAND|PEAK|START|ANLAUF|MAINS|NETZ|RESEAU|RETE|\bRED\b|LINE|SYSTEM|RANGE|BEREICH|FAN|LUE?FTER|VENTILA|ENCODER|GEBER|HEAT|HEIZ|ДВИГАТЕЛ|ВЫХОДН|КРУТЯЩ|НОМИНАЛЬН|СЕТИ|电机|输出|额定|\bM ?A\b'
  power: 'POWER(?! FACTOR| SUPPLY)|LEISTUNG(?!SFAKTOR)|PUISSANCE|POTEN[ZC]|МОЩНОСТ|功率|출력|\bMOC\b|\bKW\b'
  speed: 'SPEED|DREHZAHL|VITESSE|VELOCI|ROTACAO|ОБОРОТ|ЧАСТОТА ВРАЩ|转速|RPM|/MIN'
  rating: 'FREQU|FRECUEN|ЧАСТОТА|频率|CURRENT|STROM|COURANT|CORRI?ENTE|\bТОК\b|电流|\bCOS\b|FA[CK]?T(?:OR|EUR)|FATTORE|EFFICIEN|WIRKUNGSGRAD|RENDEMENT|RENDIMI?ENTO|КПД'
  ratio: '\bRATIO\b|UE?BERSETZUNG|RAPPORTO? D|RELACION|REDUCAO|ПЕРЕДАТОЧН|速比'
  mounting: 'MOUNTING POS|BAUFORM|EINBAULAGE|RAUMLAGE|POSI[A-Z]+ D[EI] MONTA|МОНТАЖНОЕ'
  ambient: 'AMBI[AE]NT(?! CONDITION)|UMGEBUNGSTEMP|ОКРУЖАЮЩ|环境温度'
  lowest: '\bMIN|LOWEST|\bМИН|最低'
  highest: '\bMAX|HIGHEST|\bМАКС|最高'
  altitude: 'ALTITUD|AUFSTELL(?:UNGS)?HOE?HE|НАД УРОВНЕМ|海拔'
  ex: 'ATEX|IECEX|^EX\b|\bEX$|\bEX[ -](?:ZON|CAT|KAT|MARK)|EXPLOS|ESPLOS|HAZARDOUS|ВЗРЫВО|防爆'
  replaces: 'REPLACE[SDM]|\bOLD\b|FORMER|PREVIOUS|ERSETZT|ERSATZ FU|\bALT(?:ER?)?\b|BISHER|REMPLACE|ANCIEN|SOSTITUI|VECCHIO|REEMPLAZ|SUSTITU|SUBSTITUI|ANTIG[UO]|ЗАМЕН|СТАРЫЙ|替换'
  price: 'PRICE|PREIS|\bPRIX|PREZZO|PREC[IO]|ЦЕНА|СУММА|单价|\bCOST|DISCOUNT|RABATT|AMOUNT'
  trade: 'QTY|QUANTI|MENGE|ANZAHL|CANTIDAD|КОЛ-?(?:ВО|ИЧЕСТВО)|数量|수량|ILO[ŚS]|STOCK|BESTAND|DELIVER|LIEFER|LIVRAISON|CONSEGNA|ENTREGA|\bDAT(?:E|UM)\b'
  # What a quote says of a drive or a brake, and no rule asks for.
  beside_the_point: 'DIAGRAM|SCHALTBILD|SCHEMA|ESQUEMA|СХЕМА|WEIGHT|GEWICHT|POIDS|\bPESO|\bMASSE?\b|МАССА|\bВЕС\b|INERTI|TRAGHEIT|INERZIA|INERCIA|PART N|SACHNUMMER|ARTI[CK]|SERIAL|DOCUMENT|DOKUMENT|INSTRUCTION|ANLEITUNG|MANUFACTURER|HERSTELLER|SUPPLIER|AIR GAP|LUFTSPALT|\bTIME\b|ZEIT\b|TORQUE ARM|MOMENTSTU|BRAS DE COUPLE|RESIST|WIDERSTAND|BRAKE CURRENT|BREMSSTROM|LUBRI|SCHMIER|\bOIL\b|THERMAL CLASS|WARMEKLASSE'
