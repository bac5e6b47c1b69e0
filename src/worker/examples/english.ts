// An example written and tagged by a language model, with Universal tags. Nobody has checked it by hand.

/** A sentence a line, as `word/TAG`. */
export const APPROVED = `
The/DET ferry/NOUN leaves/VERB the/DET island/NOUN at/ADP seven/NUM every/DET morning/NOUN ./PUNCT
It/PRON carries/VERB teachers/NOUN ,/PUNCT traders/NOUN and/CCONJ a/DET few/ADJ sleepy/ADJ children/NOUN ./PUNCT
The/DET captain/NOUN has/AUX crossed/VERB this/DET channel/NOUN for/ADP thirty/NUM years/NOUN ./PUNCT
She/PRON knows/VERB that/SCONJ the/DET current/NOUN turns/VERB quickly/ADV near/ADP the/DET rocks/NOUN ./PUNCT
When/SCONJ the/DET wind/NOUN rises/VERB ,/PUNCT the/DET passengers/NOUN move/VERB to/ADP the/DET cabin/NOUN ./PUNCT
Nobody/PRON wants/VERB to/PART stand/VERB in/ADP the/DET cold/ADJ spray/NOUN ./PUNCT
An/DET old/ADJ man/NOUN sells/VERB tea/NOUN from/ADP a/DET dented/ADJ kettle/NOUN ./PUNCT
He/PRON has/VERB a/DET story/NOUN about/ADP every/DET boat/NOUN in/ADP the/DET harbour/NOUN ./PUNCT
Some/DET of/ADP his/PRON stories/NOUN are/AUX probably/ADV true/ADJ ./PUNCT
The/DET children/NOUN listen/VERB politely/ADV and/CCONJ finish/VERB their/PRON homework/NOUN ./PUNCT
On/ADP Monday/PROPN the/DET market/NOUN opens/VERB before/ADP sunrise/NOUN ./PUNCT
Farmers/NOUN bring/VERB onions/NOUN ,/PUNCT beans/NOUN and/CCONJ baskets/NOUN of/ADP green/ADJ mangoes/NOUN ./PUNCT
They/PRON arrange/VERB the/DET fruit/NOUN carefully/ADV on/ADP wooden/ADJ tables/NOUN ./PUNCT
A/DET good/ADJ place/NOUN near/ADP the/DET gate/NOUN is/AUX very/ADV valuable/ADJ ./PUNCT
The/DET traders/NOUN who/PRON arrive/VERB late/ADV must/AUX sit/VERB behind/ADP the/DET wall/NOUN ./PUNCT
Prices/NOUN fall/VERB in/ADP the/DET afternoon/NOUN because/SCONJ the/DET fish/NOUN will/AUX not/PART keep/VERB ./PUNCT
Careful/ADJ buyers/NOUN wait/VERB until/SCONJ the/DET sellers/NOUN are/AUX tired/ADJ ./PUNCT
My/PRON aunt/NOUN never/ADV pays/VERB the/DET first/ADJ price/NOUN ./PUNCT
She/PRON walks/VERB slowly/ADV to/ADP the/DET next/ADJ stall/NOUN and/CCONJ smiles/VERB ./PUNCT
The/DET seller/NOUN usually/ADV calls/VERB her/PRON back/ADV ./PUNCT
In/ADP March/PROPN the/DET rains/NOUN arrived/VERB two/NUM weeks/NOUN early/ADV ./PUNCT
The/DET river/NOUN flooded/VERB the/DET lower/ADJ fields/NOUN and/CCONJ covered/VERB the/DET road/NOUN ./PUNCT
We/PRON could/AUX not/PART reach/VERB the/DET school/NOUN for/ADP five/NUM days/NOUN ./PUNCT
Our/PRON neighbours/NOUN carried/VERB their/PRON goats/NOUN to/ADP the/DET hill/NOUN ./PUNCT
The/DET water/NOUN was/AUX brown/ADJ and/CCONJ surprisingly/ADV warm/ADJ ./PUNCT
After/SCONJ it/PRON had/AUX drained/VERB away/ADV ,/PUNCT the/DET soil/NOUN was/AUX richer/ADJ ./PUNCT
The/DET farmers/NOUN planted/VERB rice/NOUN in/ADP the/DET soft/ADJ mud/NOUN ./PUNCT
They/PRON hope/VERB to/PART harvest/VERB it/PRON in/ADP August/PROPN ./PUNCT
A/DET large/ADJ harvest/NOUN would/AUX pay/VERB for/ADP a/DET new/ADJ pump/NOUN ./PUNCT
That/DET pump/NOUN could/AUX water/VERB twelve/NUM gardens/NOUN in/ADP the/DET dry/ADJ season/NOUN ./PUNCT
The/DET village/NOUN has/VERB one/NUM library/NOUN with/ADP a/DET leaking/VERB roof/NOUN ./PUNCT
Its/PRON shelves/NOUN hold/VERB about/ADV 400/NUM books/NOUN ./PUNCT
Most/ADJ of/ADP them/PRON were/AUX printed/VERB in/ADP London/PROPN or/CCONJ Nairobi/PROPN ./PUNCT
Only/ADV three/NUM are/AUX written/VERB in/ADP the/DET local/ADJ language/NOUN ./PUNCT
The/DET librarian/NOUN thinks/VERB that/SCONJ this/PRON is/AUX a/DET shame/NOUN ./PUNCT
She/PRON has/AUX started/VERB to/PART record/VERB the/DET songs/NOUN of/ADP the/DET elders/NOUN ./PUNCT
Each/DET record/NOUN includes/VERB the/DET date/NOUN and/CCONJ the/DET singer/NOUN 's/PART name/NOUN ./PUNCT
Students/NOUN help/VERB her/PRON with/ADP the/DET spelling/NOUN on/ADP Saturday/PROPN ./PUNCT
Their/PRON help/NOUN is/AUX useful/ADJ ,/PUNCT but/CCONJ they/PRON often/ADV disagree/VERB ./PUNCT
Should/AUX a/DET long/ADJ vowel/NOUN have/VERB two/NUM letters/NOUN ?/PUNCT
Nobody/PRON has/AUX answered/VERB that/DET question/NOUN yet/ADV ./PUNCT
The/DET work/NOUN is/AUX slow/ADJ ,/PUNCT and/CCONJ the/DET singers/NOUN are/AUX getting/VERB older/ADJ ./PUNCT
They/PRON work/VERB in/ADP the/DET evening/NOUN when/SCONJ the/DET air/NOUN is/AUX cool/ADJ ./PUNCT
A/DET small/ADJ lamp/NOUN gives/VERB enough/ADJ light/NOUN for/ADP reading/NOUN ./PUNCT
Moths/NOUN gather/VERB around/ADP it/PRON and/CCONJ land/VERB on/ADP the/DET pages/NOUN ./PUNCT
The/DET land/NOUN behind/ADP the/DET library/NOUN belongs/VERB to/ADP the/DET council/NOUN ./PUNCT
The/DET council/NOUN has/AUX promised/VERB to/PART build/VERB a/DET second/ADJ room/NOUN there/ADV ./PUNCT
It/PRON made/VERB the/DET same/ADJ promise/NOUN in/ADP 2019/NUM ./PUNCT
Well/INTJ ,/PUNCT we/PRON are/AUX still/ADV waiting/VERB ./PUNCT
Bees/NOUN visit/VERB the/DET coffee/NOUN flowers/NOUN in/ADP October/PROPN ./PUNCT
A/DET single/ADJ hive/NOUN can/AUX produce/VERB twenty/NUM jars/NOUN of/ADP honey/NOUN ./PUNCT
The/DET keepers/NOUN hang/VERB their/PRON hives/NOUN in/ADP tall/ADJ trees/NOUN ./PUNCT
They/PRON climb/VERB at/ADP night/NOUN ,/PUNCT while/SCONJ the/DET bees/NOUN are/AUX quiet/ADJ ./PUNCT
The/DET climb/NOUN is/AUX dangerous/ADJ if/SCONJ the/DET bark/NOUN is/AUX wet/ADJ ./PUNCT
Smoke/NOUN from/ADP a/DET burning/VERB branch/NOUN calms/VERB the/DET insects/NOUN ./PUNCT
My/PRON cousin/NOUN was/AUX stung/VERB eleven/NUM times/NOUN on/ADP his/PRON first/ADJ visit/NOUN ./PUNCT
He/PRON says/VERB that/SCONJ he/PRON did/AUX not/PART cry/VERB ./PUNCT
His/PRON sister/NOUN remembers/VERB it/PRON differently/ADV ./PUNCT
The/DET honey/NOUN that/PRON they/PRON collected/VERB was/AUX dark/ADJ and/CCONJ slightly/ADV bitter/ADJ ./PUNCT
A/DET hotel/NOUN in/ADP Mombasa/PROPN bought/VERB all/DET of/ADP it/PRON ./PUNCT
The/DET railway/NOUN reached/VERB our/PRON town/NOUN in/ADP 1931/NUM ./PUNCT
Workers/NOUN from/ADP India/PROPN and/CCONJ Uganda/PROPN built/VERB the/DET bridges/NOUN ./PUNCT
Many/ADJ of/ADP their/PRON families/NOUN stayed/VERB and/CCONJ opened/VERB shops/NOUN ./PUNCT
The/DET station/NOUN is/AUX now/ADV a/DET peaceful/ADJ museum/NOUN ./PUNCT
Visitors/NOUN can/AUX ring/VERB the/DET bell/NOUN or/CCONJ sit/VERB in/ADP an/DET empty/ADJ carriage/NOUN ./PUNCT
The/DET clock/NOUN above/ADP the/DET door/NOUN stopped/VERB during/ADP a/DET storm/NOUN ./PUNCT
No/DET engineer/NOUN has/AUX managed/VERB to/PART repair/VERB it/PRON ./PUNCT
The/DET repair/NOUN needs/VERB a/DET part/NOUN that/PRON nobody/PRON makes/VERB ./PUNCT
People/NOUN still/ADV look/VERB at/ADP it/PRON when/SCONJ they/PRON pass/VERB ./PUNCT
Oh/INTJ ,/PUNCT it/PRON is/AUX always/ADV four/NUM in/ADP the/DET afternoon/NOUN here/ADV !/PUNCT
To/PART make/VERB flat/ADJ bread/NOUN ,/PUNCT you/PRON need/VERB flour/NOUN ,/PUNCT salt/NOUN and/CCONJ water/NOUN ./PUNCT
Mix/VERB them/PRON in/ADP a/DET wide/ADJ bowl/NOUN with/ADP your/PRON hands/NOUN ./PUNCT
The/DET dough/NOUN should/AUX rest/VERB for/ADP an/DET hour/NOUN ./PUNCT
Then/ADV divide/VERB it/PRON into/ADP eight/NUM equal/ADJ pieces/NOUN ./PUNCT
Roll/VERB one/NUM piece/NOUN thinly/ADV and/CCONJ cover/VERB the/DET rest/NOUN ./PUNCT
The/DET pan/NOUN must/AUX be/AUX very/ADV hot/ADJ ./PUNCT
If/SCONJ the/DET bread/NOUN swells/VERB ,/PUNCT you/PRON have/AUX done/VERB well/ADV ./PUNCT
My/PRON grandmother/NOUN turned/VERB it/PRON with/ADP her/PRON bare/ADJ fingers/NOUN ./PUNCT
I/PRON do/AUX not/PART recommend/VERB this/DET method/NOUN to/ADP beginners/NOUN ./PUNCT
We/PRON usually/ADV eat/VERB it/PRON with/ADP lentils/NOUN or/CCONJ fried/VERB fish/NOUN ./PUNCT
The/DET nurse/NOUN rides/VERB to/ADP six/NUM villages/NOUN on/ADP a/DET red/ADJ bicycle/NOUN ./PUNCT
Her/PRON medicines/NOUN are/AUX packed/VERB in/ADP a/DET box/NOUN of/ADP ice/NOUN ./PUNCT
She/PRON has/VERB no/DET office/NOUN ,/PUNCT so/ADV she/PRON works/VERB under/ADP a/DET tree/NOUN ./PUNCT
Mothers/NOUN are/AUX already/ADV waiting/VERB when/SCONJ she/PRON arrives/VERB ./PUNCT
She/PRON weighs/VERB each/DET baby/NOUN and/CCONJ writes/VERB the/DET number/NOUN on/ADP a/DET card/NOUN ./PUNCT
The/DET babies/NOUN complain/VERB loudly/ADV about/ADP the/DET treatment/NOUN ./PUNCT
Serious/ADJ cases/NOUN are/AUX sent/VERB to/ADP the/DET hospital/NOUN in/ADP Kisumu/PROPN ./PUNCT
The/DET journey/NOUN takes/VERB four/NUM hours/NOUN if/SCONJ the/DET road/NOUN is/AUX dry/ADJ ./PUNCT
She/PRON would/AUX like/VERB to/PART have/VERB a/DET motorcycle/NOUN ./PUNCT
It/PRON sounds/VERB like/ADP a/DET reasonable/ADJ request/NOUN ./PUNCT
Last/ADJ winter/NOUN a/DET whale/NOUN appeared/VERB in/ADP the/DET bay/NOUN ./PUNCT
The/DET fishermen/NOUN noticed/VERB it/PRON before/SCONJ the/DET sun/NOUN was/AUX up/ADV ./PUNCT
It/PRON was/AUX swimming/VERB in/ADP slow/ADJ circles/NOUN near/ADP the/DET nets/NOUN ./PUNCT
They/PRON feared/VERB that/SCONJ it/PRON might/AUX be/AUX ill/ADJ ./PUNCT
Two/NUM scientists/NOUN travelled/VERB from/ADP Lisbon/PROPN to/PART study/VERB the/DET animal/NOUN ./PUNCT
Their/PRON study/NOUN lasted/VERB nine/NUM days/NOUN and/CCONJ filled/VERB several/ADJ notebooks/NOUN ./PUNCT
The/DET whale/NOUN was/AUX perfectly/ADV healthy/ADJ ./PUNCT
It/PRON had/AUX simply/ADV followed/VERB a/DET shoal/NOUN of/ADP sardines/NOUN ./PUNCT
On/ADP Friday/PROPN it/PRON lifted/VERB its/PRON enormous/ADJ tail/NOUN and/CCONJ vanished/VERB ./PUNCT
The/DET baker/NOUN 's/PART daughter/NOUN painted/VERB it/PRON on/ADP the/DET harbour/NOUN wall/NOUN ./PUNCT
Our/PRON team/NOUN plays/VERB on/ADP a/DET field/NOUN that/PRON slopes/VERB towards/ADP the/DET lake/NOUN ./PUNCT
The/DET ball/NOUN frequently/ADV rolls/VERB into/ADP the/DET water/NOUN ./PUNCT
A/DET boy/NOUN with/ADP a/DET canoe/NOUN is/AUX paid/VERB to/PART fetch/VERB it/PRON ./PUNCT
Visiting/VERB players/NOUN find/VERB the/DET slope/NOUN difficult/ADJ ./PUNCT
We/PRON have/AUX not/PART lost/VERB a/DET game/NOUN at/ADP home/NOUN since/ADP June/PROPN ./PUNCT
The/DET coach/NOUN believes/VERB that/SCONJ our/PRON training/NOUN is/AUX the/DET reason/NOUN ./PUNCT
We/PRON do/AUX not/PART want/VERB to/PART disappoint/VERB him/PRON ./PUNCT
Will/AUX you/PRON come/VERB to/ADP the/DET final/ADJ match/NOUN on/ADP Sunday/PROPN ?/PUNCT
Yes/INTJ ,/PUNCT I/PRON will/AUX bring/VERB my/PRON drum/NOUN ./PUNCT
Please/INTJ leave/VERB it/PRON at/ADP home/NOUN !/PUNCT
The/DET weavers/NOUN buy/VERB their/PRON cotton/NOUN from/ADP the/DET northern/ADJ valley/NOUN ./PUNCT
They/PRON wash/VERB it/PRON twice/ADV and/CCONJ dry/VERB it/PRON on/ADP the/DET roof/NOUN ./PUNCT
The/DET blue/ADJ colour/NOUN comes/VERB from/ADP the/DET leaves/NOUN of/ADP a/DET wild/ADJ plant/NOUN ./PUNCT
Every/DET family/NOUN has/VERB its/PRON own/ADJ pattern/NOUN ./PUNCT
A/DET skilful/ADJ weaver/NOUN can/AUX finish/VERB a/DET blanket/NOUN in/ADP ten/NUM days/NOUN ./PUNCT
Young/ADJ people/NOUN rarely/ADV learn/VERB the/DET craft/NOUN ,/PUNCT although/SCONJ it/PRON pays/VERB well/ADV ./PUNCT
They/PRON prefer/VERB to/PART look/VERB for/ADP work/NOUN in/ADP the/DET city/NOUN ./PUNCT
Some/DET return/VERB after/ADP a/DET year/NOUN and/CCONJ ask/VERB for/ADP lessons/NOUN ./PUNCT
The/DET teachers/NOUN welcome/VERB them/PRON without/ADP any/DET comment/NOUN ./PUNCT
Their/PRON patience/NOUN is/AUX famous/ADJ in/ADP the/DET whole/ADJ region/NOUN ./PUNCT
Electricity/NOUN came/VERB to/ADP the/DET mountain/NOUN villages/NOUN in/ADP April/PROPN ./PUNCT
The/DET poles/NOUN were/AUX dragged/VERB up/ADP the/DET path/NOUN by/ADP mules/NOUN ./PUNCT
Everyone/PRON gathered/VERB in/ADP the/DET square/NOUN to/PART watch/VERB the/DET first/ADJ bulb/NOUN ./PUNCT
The/DET mayor/NOUN checked/VERB his/PRON watch/NOUN and/CCONJ pressed/VERB the/DET switch/NOUN ./PUNCT
Nothing/PRON happened/VERB for/ADP a/DET long/ADJ moment/NOUN ./PUNCT
Then/ADV the/DET whole/ADJ street/NOUN was/AUX suddenly/ADV bright/ADJ ./PUNCT
The/DET dogs/NOUN barked/VERB ,/PUNCT and/CCONJ the/DET roosters/NOUN began/VERB to/PART crow/VERB ./PUNCT
Children/NOUN can/AUX now/ADV read/VERB after/ADP supper/NOUN ./PUNCT
My/PRON uncle/NOUN says/VERB he/PRON misses/VERB the/DET darkness/NOUN ./PUNCT
He/PRON climbs/VERB the/DET ridge/NOUN when/SCONJ he/PRON wants/VERB to/PART see/VERB the/DET stars/NOUN ./PUNCT
A/DET letter/NOUN from/ADP Canada/PROPN arrived/VERB on/ADP Tuesday/PROPN ./PUNCT
The/DET envelope/NOUN had/VERB five/NUM colourful/ADJ stamps/NOUN ./PUNCT
My/PRON brother/NOUN is/AUX studying/VERB medicine/NOUN in/ADP Toronto/PROPN ./PUNCT
He/PRON writes/VERB that/SCONJ the/DET snow/NOUN is/AUX deeper/ADJ than/ADP our/PRON fence/NOUN ./PUNCT
Mother/NOUN read/VERB the/DET letter/NOUN aloud/ADV to/ADP the/DET neighbours/NOUN ./PUNCT
She/PRON is/AUX knitting/VERB him/PRON a/DET thick/ADJ scarf/NOUN ./PUNCT
It/PRON will/AUX certainly/ADV reach/VERB him/PRON before/ADP the/DET summer/NOUN ./PUNCT
We/PRON have/VERB a/DET photograph/NOUN of/ADP him/PRON in/ADP the/DET kitchen/NOUN ./PUNCT
He/PRON looks/VERB cold/ADJ but/CCONJ cheerful/ADJ ./PUNCT
I/PRON plan/VERB to/PART answer/VERB him/PRON tomorrow/NOUN ./PUNCT
The/DET plan/NOUN for/ADP a/DET new/ADJ well/NOUN was/AUX discussed/VERB at/ADP the/DET meeting/NOUN ./PUNCT
The/DET women/NOUN explained/VERB that/SCONJ the/DET old/ADJ spring/NOUN is/AUX too/ADV far/ADJ ./PUNCT
They/PRON walk/VERB three/NUM kilometres/NOUN with/ADP heavy/ADJ buckets/NOUN ./PUNCT
The/DET walk/NOUN is/AUX especially/ADV hard/ADJ in/ADP January/PROPN ./PUNCT
The/DET committee/NOUN listened/VERB quietly/ADV and/CCONJ counted/VERB the/DET money/NOUN ./PUNCT
Each/DET household/NOUN agreed/VERB to/PART give/VERB two/NUM days/NOUN of/ADP labour/NOUN ./PUNCT
The/DET digging/NOUN will/AUX begin/VERB after/ADP the/DET festival/NOUN ./PUNCT
If/SCONJ they/PRON find/VERB clean/ADJ water/NOUN ,/PUNCT we/PRON will/AUX celebrate/VERB again/ADV ./PUNCT
Who/PRON will/AUX clean/VERB the/DET pump/NOUN ?/PUNCT
That/PRON was/AUX left/VERB for/ADP another/DET meeting/NOUN ./PUNCT
Storks/NOUN nest/VERB on/ADP the/DET tower/NOUN of/ADP the/DET town/NOUN hall/NOUN ./PUNCT
They/PRON fly/VERB from/ADP Poland/PROPN to/ADP Kenya/PROPN every/DET autumn/NOUN ./PUNCT
The/DET same/ADJ pair/NOUN has/AUX used/VERB the/DET nest/NOUN for/ADP seven/NUM summers/NOUN ./PUNCT
It/PRON grows/VERB heavier/ADJ because/SCONJ they/PRON keep/VERB adding/VERB sticks/NOUN ./PUNCT
The/DET builders/NOUN are/AUX worried/ADJ about/ADP the/DET weight/NOUN ./PUNCT
Nobody/PRON is/AUX willing/ADJ to/PART remove/VERB it/PRON ./PUNCT
People/NOUN here/ADV believe/VERB that/SCONJ the/DET birds/NOUN bring/VERB happiness/NOUN ./PUNCT
The/DET town/NOUN 's/PART solution/NOUN was/AUX a/DET stronger/ADJ tower/NOUN ./PUNCT
The/DET storks/NOUN inspected/VERB it/PRON in/ADP May/PROPN and/CCONJ seemed/VERB satisfied/ADJ ./PUNCT
Four/NUM hungry/ADJ chicks/NOUN are/AUX growing/VERB there/ADV now/ADV ./PUNCT
A/DET traveller/NOUN once/ADV asked/VERB a/DET shepherd/NOUN about/ADP the/DET weather/NOUN ./PUNCT
The/DET shepherd/NOUN glanced/VERB at/ADP the/DET cloudless/ADJ sky/NOUN and/CCONJ predicted/VERB rain/NOUN ./PUNCT
The/DET traveller/NOUN laughed/VERB and/CCONJ continued/VERB his/PRON journey/NOUN ./PUNCT
Within/ADP an/DET hour/NOUN he/PRON was/AUX completely/ADV wet/ADJ ./PUNCT
He/PRON hurried/VERB back/ADV to/PART learn/VERB the/DET secret/NOUN ./PUNCT
Did/AUX the/DET sheep/NOUN warn/VERB you/PRON ,/PUNCT or/CCONJ did/AUX you/PRON smell/VERB the/DET wind/NOUN ?/PUNCT
No/INTJ ,/PUNCT said/VERB the/DET shepherd/NOUN ,/PUNCT I/PRON have/VERB a/DET radio/NOUN ./PUNCT
The/DET potter/NOUN digs/VERB her/PRON clay/NOUN from/ADP the/DET bank/NOUN of/ADP a/DET narrow/ADJ stream/NOUN ./PUNCT
She/PRON removes/VERB the/DET stones/NOUN and/CCONJ kneads/VERB it/PRON with/ADP her/PRON feet/NOUN ./PUNCT
Her/PRON wheel/NOUN was/AUX made/VERB from/ADP the/DET axle/NOUN of/ADP a/DET broken/ADJ lorry/NOUN ./PUNCT
It/PRON spins/VERB smoothly/ADV ,/PUNCT although/SCONJ it/PRON squeaks/VERB in/ADP damp/ADJ weather/NOUN ./PUNCT
The/DET pots/NOUN stand/VERB in/ADP the/DET shade/NOUN until/SCONJ they/PRON are/AUX hard/ADJ ./PUNCT
She/PRON fires/VERB them/PRON in/ADP a/DET shallow/ADJ pit/NOUN under/ADP dry/ADJ grass/NOUN ./PUNCT
The/DET fire/NOUN must/AUX burn/VERB steadily/ADV for/ADP six/NUM hours/NOUN ./PUNCT
A/DET sudden/ADJ shower/NOUN can/AUX ruin/VERB the/DET work/NOUN of/ADP a/DET month/NOUN ./PUNCT
She/PRON taps/VERB each/DET pot/NOUN and/CCONJ listens/VERB for/ADP cracks/NOUN ./PUNCT
The/DET cracked/ADJ ones/NOUN become/VERB homes/NOUN for/ADP her/PRON chickens/NOUN ./PUNCT
The/DET night/NOUN bus/NOUN to/ADP Arusha/PROPN was/AUX crowded/ADJ and/CCONJ noisy/ADJ ./PUNCT
I/PRON shared/VERB my/PRON seat/NOUN with/ADP a/DET tailor/NOUN and/CCONJ his/PRON machine/NOUN ./PUNCT
He/PRON was/AUX travelling/VERB to/ADP a/DET wedding/NOUN in/ADP the/DET hills/NOUN ./PUNCT
The/DET bride/NOUN 's/PART dress/NOUN was/AUX not/PART ready/ADJ ./PUNCT
He/PRON sewed/VERB buttons/NOUN whenever/SCONJ the/DET driver/NOUN stopped/VERB ./PUNCT
I/PRON held/VERB the/DET torch/NOUN and/CCONJ tried/VERB to/PART stay/VERB awake/ADJ ./PUNCT
At/ADP midnight/NOUN a/DET tyre/NOUN burst/VERB with/ADP a/DET terrible/ADJ noise/NOUN ./PUNCT
The/DET other/ADJ passengers/NOUN groaned/VERB ,/PUNCT but/CCONJ the/DET tailor/NOUN was/AUX delighted/ADJ ./PUNCT
He/PRON had/AUX finished/VERB both/DET sleeves/NOUN before/SCONJ we/PRON moved/VERB again/ADV ./PUNCT
Later/ADV he/PRON sent/VERB me/PRON a/DET slice/NOUN of/ADP the/DET cake/NOUN ./PUNCT
Salt/NOUN is/AUX gathered/VERB from/ADP the/DET flat/ADJ shore/NOUN of/ADP the/DET southern/ADJ lake/NOUN ./PUNCT
The/DET workers/NOUN cut/VERB it/PRON into/ADP heavy/ADJ grey/ADJ blocks/NOUN ./PUNCT
They/PRON start/VERB before/ADP dawn/NOUN because/SCONJ the/DET heat/NOUN is/AUX unbearable/ADJ ./PUNCT
A/DET strong/ADJ camel/NOUN can/AUX carry/VERB sixteen/NUM blocks/NOUN ./PUNCT
The/DET caravans/NOUN follow/VERB a/DET route/NOUN that/PRON is/AUX older/ADJ than/ADP any/DET map/NOUN ./PUNCT
They/PRON rest/VERB at/ADP three/NUM wells/NOUN and/CCONJ sleep/VERB under/ADP the/DET stars/NOUN ./PUNCT
The/DET price/NOUN doubles/VERB at/ADP every/DET town/NOUN along/ADP the/DET way/NOUN ./PUNCT
Trucks/NOUN have/AUX recently/ADV taken/VERB much/ADJ of/ADP the/DET trade/NOUN ./PUNCT
The/DET drivers/NOUN still/ADV ask/VERB the/DET old/ADJ guides/NOUN for/ADP directions/NOUN ./PUNCT
The/DET guides/NOUN sometimes/ADV tell/VERB them/PRON the/DET truth/NOUN ./PUNCT
Our/PRON school/NOUN received/VERB a/DET telescope/NOUN from/ADP a/DET university/NOUN in/ADP Japan/PROPN ./PUNCT
The/DET instructions/NOUN were/AUX long/ADJ and/CCONJ rather/ADV mysterious/ADJ ./PUNCT
The/DET science/NOUN teacher/NOUN assembled/VERB it/PRON during/ADP the/DET holidays/NOUN ./PUNCT
On/ADP a/DET clear/ADJ night/NOUN we/PRON can/AUX see/VERB four/NUM moons/NOUN around/ADP Jupiter/PROPN ./PUNCT
The/DET youngest/ADJ pupils/NOUN must/AUX stand/VERB on/ADP a/DET chair/NOUN ./PUNCT
Their/PRON parents/NOUN pretend/VERB that/SCONJ they/PRON have/AUX only/ADV come/VERB to/PART fetch/VERB them/PRON ./PUNCT
Then/ADV they/PRON join/VERB the/DET queue/NOUN and/CCONJ ask/VERB endless/ADJ questions/NOUN ./PUNCT
One/NUM girl/NOUN has/AUX decided/VERB to/PART become/VERB an/DET astronomer/NOUN ./PUNCT
She/PRON is/AUX learning/VERB the/DET names/NOUN that/PRON her/PRON grandfather/NOUN uses/VERB for/ADP the/DET stars/NOUN ./PUNCT
No/DET book/NOUN has/AUX ever/ADV listed/VERB them/PRON ./PUNCT
`;

/** Running text, waiting to be corrected. */
export const TO_DO = `
The lighthouse stands on a narrow ledge above the sea. Its keeper paints the railings every spring and polishes the
great lens by hand. Ships can see the beam from twenty miles away. In foggy weather a deep horn sounds twice a minute,
and nobody on the island sleeps well.

Supplies come by boat on Thursday. The crew lifts each crate with a rope, because the steps are too slippery. Last
month they dropped the sugar, and the keeper drank bitter tea for a week. He says that he has not forgiven them.

A botanist visited in July to count the plants on the cliff. She found a tiny yellow flower that grows nowhere else.
The keeper had been weeding it out of his garden for years. Now he waters it daily and shows it proudly to visitors.
Will the government name it after him? He doubts it, but he has suggested a spelling.

The light will become automatic next year. Engineers have already installed a battery and six solar panels. The keeper
plans to move to Aberdeen, where his daughter runs a bakery. He will take the kettle, the cat and one yellow flower.
`;
