<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="tr" sourcelanguage="en">
  <extra-credit>Model-translated. No native speaker has reviewed it.</extra-credit>
  <context>
    <name>ISO286</name>
    <message>
      <source>(left as it is)</source>
      <translation>(olduğu gibi kalır)</translation>
    </message>
    <message>
      <source>(yours to decide)</source>
      <translation>(karar sizin)</translation>
    </message>
    <message>
      <source>, or </source>
      <translation> veya </translation>
    </message>
    <message>
      <source>A chain needs 1 to {count} links.</source>
      <translation>Bir zincirde 1 ile {count} arasında halka olmalıdır.</translation>
    </message>
    <message>
      <source>A common grade may change the tolerance of a free link</source>
      <translation>Ortak kalite, serbest bir halkanın toleransını değiştirebilir</translation>
    </message>
    <message>
      <source>A face of {name} is lost. Delete {name} and record the mate again.</source>
      <translation>{name} nesnesinin bir yüzeyi kayıp. {name} nesnesini silin ve eşleşmeyi yeniden kaydedin.</translation>
    </message>
    <message>
      <source>A factor lies between {least} and {most}.</source>
      <translation>Çarpan {least} ile {most} arasında olmalıdır.</translation>
    </message>
    <message>
      <source>A form tolerance such as {name} takes no datum.</source>
      <translation>Biçim toleransları ({name} gibi) referans almaz.</translation>
    </message>
    <message>
      <source>A frame has at most three datums.</source>
      <translation>Bir çerçevede en çok üç referans olur.</translation>
    </message>
    <message>
      <source>A heading or a position; for repeat readings several, such as 2;3;4</source>
      <translation>Bir başlık veya sıra numarası; tekrar ölçümleri için birkaç tane, örneğin 2;3;4</translation>
    </message>
    <message>
      <source>A length and an angle cannot be mixed in one tolerance.</source>
      <translation>Bir toleransta uzunluk ve açı birlikte kullanılamaz.</translation>
    </message>
    <message>
      <source>A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1.</source>
      <translation>Burada bir uzunluk için tek sınıf veya iki sapma gerekir; örneğin 25 H7 veya 25 ±0.1.</translation>
    </message>
    <message>
      <source>A link has one distribution.</source>
      <translation>Bir halkanın tek bir dağılımı olur.</translation>
    </message>
    <message>
      <source>A negative clearance is an interference.</source>
      <translation>Negatif boşluk, sıkılık demektir.</translation>
    </message>
    <message>
      <source>A note beside the title block</source>
      <translation>Antetin yanında bir not</translation>
    </message>
    <message>
      <source>A part with several readings is paired by their mean.</source>
      <translation>Birden fazla ölçüm değeri olan parça, bunların ortalamasına göre eşlenir.</translation>
    </message>
    <message>
      <source>A pattern may have up to {count} holes.</source>
      <translation>Bir delik grubunda en çok {count} delik olabilir.</translation>
    </message>
    <message>
      <source>A scaled link takes no tolerance. Make it a part of its own.</source>
      <translation>Ölçeklenmiş bir bağlantı tolerans alamaz. Onu ayrı bir parça yapın.</translation>
    </message>
    <message>
      <source>A screw of {screw} does not fit a hole of {hole}.</source>
      <translation>{screw} cıvata, {hole} deliğe uymaz.</translation>
    </message>
    <message>
      <source>A selected dimension has been deleted.</source>
      <translation>Seçili ölçülerden biri silinmiş.</translation>
    </message>
    <message>
      <source>A sheet has columns for 0 to {count} parts.</source>
      <translation>Bir formda 0 ile {count} arasında parça için sütun bulunur.</translation>
    </message>
    <message>
      <source>A temperature must be from {low:g} to {high:g} °C.</source>
      <translation>Sıcaklık {low:g} ile {high:g} °C arasında olmalıdır.</translation>
    </message>
    <message>
      <source>A theoretically exact dimension has no tolerance. Switch that off first.</source>
      <translation>Teorik tam ölçünün toleransı olmaz. Önce bu özelliği kapatın.</translation>
    </message>
    <message>
      <source>A thread goes on the diameter of a hole or a shaft.</source>
      <translation>Vida dişi, bir deliğin veya milin çapına verilir.</translation>
    </message>
    <message>
      <source>A tolerance has at most {count} characters.</source>
      <translation>Bir tolerans en çok {count} karakter olabilir.</translation>
    </message>
    <message>
      <source>A tolerance of {name} needs a datum.</source>
      <translation>Bir {name} toleransı için referans gerekir.</translation>
    </message>
    <message>
      <source>A zone with ⌀ is only for an axis, and one with S⌀ for the centre of a sphere.</source>
      <translation>⌀ işaretli bölge yalnızca eksen, S⌀ işaretli bölge ise küre merkezi içindir.</translation>
    </message>
    <message>
      <source>A zone without Ⓟ lets its fastener lean, which takes up play.</source>
      <translation>Ⓟ olmayan bölge bağlantı elemanının eğik durmasına izin verir; bu da boşluğu azaltır.</translation>
    </message>
    <message>
      <source>A {shape} has no {name}. It can have: {names}.</source>
      <translation>Bir {shape} için {name} verilemez. Verilebilecekler: {names}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Kabul et</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Kabul edilen</translation>
    </message>
    <message>
      <source>Accepted: {count}.</source>
      <translation>Kabul edilen: {count}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ekle</translation>
    </message>
    <message>
      <source>Add the missing dimensions</source>
      <translation>Eksik ölçüleri ekle</translation>
    </message>
    <message>
      <source>Add what is missing</source>
      <translation>Eksikleri ekle</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Sonra</translation>
    </message>
    <message>
      <source>All holes</source>
      <translation>Tüm delikler</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Tüm sayfalar</translation>
    </message>
    <message>
      <source>All parts read the same, so the instrument cannot show their scatter.</source>
      <translation>Tüm parçalarda aynı değer okunmuş; ölçü aleti saçılımı gösteremiyor.</translation>
    </message>
    <message>
      <source>All shafts</source>
      <translation>Tüm miller</translation>
    </message>
    <message>
      <source>An area takes no tolerance. Tolerance the lengths that make it.</source>
      <translation>Alana tolerans verilemez. Onu oluşturan uzunluklara tolerans verin.</translation>
    </message>
    <message>
      <source>An expression sets its text or tolerance. Clear that first.</source>
      <translation>Metnini ya da toleransını bir ifade belirliyor. Önce ifadeyi kaldırın.</translation>
    </message>
    <message>
      <source>Angle, by shorter leg</source>
      <translation>Açı, kısa kola göre</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Uygula</translation>
    </message>
    <message>
      <source>Apply the frames</source>
      <translation>Çerçeveleri uygula</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Oklar</translation>
    </message>
    <message>
      <source>As on {name}.</source>
      <translation>{name} ile aynı.</translation>
    </message>
    <message>
      <source>As the drawing</source>
      <translation>Teknik resimdeki gibi</translation>
    </message>
    <message>
      <source>Assemble</source>
      <translation>Monte edilebilen</translation>
    </message>
    <message>
      <source>Assembly without force</source>
      <translation>Kuvvet uygulamadan montaj</translation>
    </message>
    <message>
      <source>Assembly: {method}.</source>
      <translation>Montaj: {method}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Varsayımlar</translation>
    </message>
    <message>
      <source>At or above</source>
      <translation>Eşit veya büyük</translation>
    </message>
    <message>
      <source>At or below</source>
      <translation>Eşit veya küçük</translation>
    </message>
    <message>
      <source>At the least interference</source>
      <translation>En küçük sıkılıkta</translation>
    </message>
    <message>
      <source>At the most interference</source>
      <translation>En büyük sıkılıkta</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Eksenel kuvvet</translation>
    </message>
    <message>
      <source>Axis of {feature}</source>
      <translation>{feature} ekseni</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>Ters hesap</translation>
    </message>
    <message>
      <source>Balloons without a dimension: {numbers}.</source>
      <translation>Ölçüsü olmayan balonlar: {numbers}.</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Rulmanlar</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Önce</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>İç çap</translation>
    </message>
    <message>
      <source>Both dimensions are holes. Select a hole and a shaft.</source>
      <translation>İki ölçü de delik. Bir delik ve bir mil seçin.</translation>
    </message>
    <message>
      <source>Both dimensions are shafts. Select a hole and a shaft.</source>
      <translation>İki ölçü de mil. Bir delik ve bir mil seçin.</translation>
    </message>
    <message>
      <source>Both sides free</source>
      <translation>İki taraf serbest</translation>
    </message>
    <message>
      <source>Bought part</source>
      <translation>Hazır parça</translation>
    </message>
    <message>
      <source>Bought parts</source>
      <translation>Hazır parçalar</translation>
    </message>
    <message>
      <source>Build a small gearbox stage with toleranced drawings; needs no selection</source>
      <translation>Toleranslı teknik resimleriyle küçük bir dişli kutusu kademesi oluşturur; seçim gerekmez</translation>
    </message>
    <message>
      <source>Build the example with no tolerances and no drawings; needs no selection</source>
      <translation>Örneği toleranssız ve teknik resimsiz oluşturur; seçim gerekmez</translation>
    </message>
    <message>
      <source>Bushes are taken to keep their limits when pressed in.</source>
      <translation>Burçların preslendiğinde sınır ölçülerini koruduğu kabul edilir.</translation>
    </message>
    <message>
      <source>By numbers</source>
      <translation>Değerlere göre</translation>
    </message>
    <message>
      <source>By purpose</source>
      <translation>Amaca göre</translation>
    </message>
    <message>
      <source>By torque</source>
      <translation>Torka göre</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Ölçü yazısı</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>İptal</translation>
    </message>
    <message>
      <source>Cannot read the tolerance {text}.</source>
      <translation>{text} toleransı okunamıyor.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>{path} okunamıyor: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with General tolerances.</source>
      <translation>{text} okunamıyor. “Genel toleranslar” ile girin.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with Tolerance.</source>
      <translation>{text} okunamıyor. “Tolerans” komutuyla girin.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.</source>
      <translation>{text} okunamıyor. H7, H7/g6, ±0.1, +0.2/0, 25.021/25 veya max gibi yazın.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like {example}.</source>
      <translation>{text} okunamıyor. {example} gibi yazın.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>{path} yazılamıyor: {cause}.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Zincir</translation>
    </message>
    <message>
      <source>Chamfer {size}</source>
      <translation>Pah {size}</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Değiştir</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Geçme türü</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Yeniden denetle</translation>
    </message>
    <message>
      <source>Check assembly</source>
      <translation>Montajı denetle</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Teknik resmi denetle</translation>
    </message>
    <message>
      <source>Check fit</source>
      <translation>Alıştırmayı denetle</translation>
    </message>
    <message>
      <source>Check that the material keeps its strength and hardness at this temperature.</source>
      <translation>Malzemenin bu sıcaklıkta dayanımını ve sertliğini koruduğunu kontrol edin.</translation>
    </message>
    <message>
      <source>Check the signs of the new links.</source>
      <translation>Yeni halkaların işaretlerini kontrol edin.</translation>
    </message>
    <message>
      <source>Choose a fit by purpose or by numbers, and see how it behaves; needs no selection</source>
      <translation>Amaca veya değerlere göre bir alıştırma seçin ve davranışını görün; seçim gerekmez</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Sınıf</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Sınıf ve sapmalar</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Sınıf ve sınırlar</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Boşluk</translation>
    </message>
    <message>
      <source>Clearance (µm)</source>
      <translation>Boşluk (µm)</translation>
    </message>
    <message>
      <source>Clearance hole for M{size} (ISO 273).</source>
      <translation>M{size} için geçiş deliği (ISO 273).</translation>
    </message>
    <message>
      <source>Click a letter, or use ← and →. The other part is dashed.</source>
      <translation>Bir harfe tıklayın veya ← ve → tuşlarını kullanın. Karşı parça kesik çizgilidir.</translation>
    </message>
    <message>
      <source>Click a row to see its faces. Min and max are clearances.</source>
      <translation>Yüzeylerini görmek için bir satıra tıklayın. Min. ve maks. boşluk değerleridir.</translation>
    </message>
    <message>
      <source>Click a row to select it on the sheet.</source>
      <translation>Sayfada seçmek için bir satıra tıklayın.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Pano</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Kapat</translation>
    </message>
    <message>
      <source>Close running</source>
      <translation>Dar döner geçme</translation>
    </message>
    <message>
      <source>Close running fit: {joint} slides here.</source>
      <translation>Dar döner geçme: {joint} burada kayıyor.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Önce açık görev panelini kapatın.</translation>
    </message>
    <message>
      <source>Coarse</source>
      <translation>Kaba geçme</translation>
    </message>
    <message>
      <source>Coarsest common grade</source>
      <translation>En kaba ortak kalite</translation>
    </message>
    <message>
      <source>Coarsest common grade, moving one zone</source>
      <translation>En kaba ortak kalite, bir bölge kaydırılarak</translation>
    </message>
    <message>
      <source>Coarsest common grade: IT{grade}</source>
      <translation>En kaba ortak kalite: IT{grade}</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <source>Colour by verdict</source>
      <translation>Karara göre renklendir</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Sütun</translation>
    </message>
    <message>
      <source>Column {column} holds several sizes. Give a table of one size.</source>
      <translation>{column} sütununda birden çok boyut var. Tek boyut içeren bir tablo verin.</translation>
    </message>
    <message>
      <source>Column {column} may hold signs, factors or tolerances. Head it Sign, Factor, Tolerance or Note.</source>
      <translation>{column} sütunu işaret, çarpan veya tolerans içeriyor olabilir. Başlığını İşaret, Çarpan, Tolerans veya Not yapın.</translation>
    </message>
    <message>
      <source>Columns left out: {names}.</source>
      <translation>Atlanan sütunlar: {names}.</translation>
    </message>
    <message>
      <source>Columns not read as parts: {names}.</source>
      <translation>Parça olarak okunmayan sütunlar: {names}.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Virgül</translation>
    </message>
    <message>
      <source>Compare the sizes with an old print.</source>
      <translation>Boyutları eski bir çıktıyla karşılaştırın.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Tamlık</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Koni</translation>
    </message>
    <message>
      <source>Contributions</source>
      <translation>Katkılar</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Kontrol grafiği</translation>
    </message>
    <message>
      <source>Countersunk heads centre their screws, which takes up play.</source>
      <translation>Havşa başlar cıvataları merkezler; bu da boşluğu azaltır.</translation>
    </message>
    <message>
      <source>DIN 7190, elastic: plain rings of one length, at rest, with no keyway or edge stress. Joining smooths away {share} of both roughnesses.</source>
      <translation>DIN 7190, elastik: eşit boyda, durağan, kama kanalı ve kenar gerilmesi olmayan düz halkalar. Montajda iki pürüzlülüğün {share} kadarı ezilir.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Referans</translation>
    </message>
    <message>
      <source>Datum {letter} is already on {name}. Take another letter.</source>
      <translation>{letter} referansı zaten {name} üzerinde. Başka bir harf seçin.</translation>
    </message>
    <message>
      <source>Datums, frames and textures</source>
      <translation>Referanslar, çerçeveler ve yüzey durumları</translation>
    </message>
    <message>
      <source>Decimal sign</source>
      <translation>Ondalık işareti</translation>
    </message>
    <message>
      <source>Depth {size}</source>
      <translation>Derinlik {size}</translation>
    </message>
    <message>
      <source>Deviation table</source>
      <translation>Sapma tablosu</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Sapmalar</translation>
    </message>
    <message>
      <source>Deviations belong under Upper and Lower, limits of size under Max and Min.</source>
      <translation>Sapmalar Upper ve Lower, sınır ölçüleri Max ve Min sütunlarına yazılır.</translation>
    </message>
    <message>
      <source>Deviations or limits (mm)</source>
      <translation>Sapmalar veya sınırlar (mm)</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Ölçü</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Ölçüler</translation>
    </message>
    <message>
      <source>Discard changes</source>
      <translation>Değişiklikleri at</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Dağılım</translation>
    </message>
    <message>
      <source>Drawn parts: {parts}. Missing: {missing}. Given twice: {twice}. Unjudged faces: {unjudged}.</source>
      <translation>Çizilen parçalar: {parts}. Eksik: {missing}. İki kez verilen: {twice}. Değerlendirilmeyen yüzeyler: {unjudged}.</translation>
    </message>
    <message>
      <source>Drilled together</source>
      <translation>Birlikte delme</translation>
    </message>
    <message>
      <source>Drilled together at assembly</source>
      <translation>Montajda birlikte delinir</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Çakma geçme</translation>
    </message>
    <message>
      <source>Each figure is for 20 °C or for service, whichever is worse. The parts are pressed at 20 °C.</source>
      <translation>Her değer, 20 °C ile işletme koşulundan hangisi kötüyse ona göredir. Parçalar 20 °C'de preslenir.</translation>
    </message>
    <message>
      <source>Each part gets its own STEP AP242 file.</source>
      <translation>Her parça için ayrı bir STEP AP242 dosyası yazılır.</translation>
    </message>
    <message>
      <source>Each row is a subgroup, and each reading a part.</source>
      <translation>Her satır bir alt grup, her ölçüm değeri bir parçadır.</translation>
    </message>
    <message>
      <source>Easy running</source>
      <translation>Serbest döner geçme</translation>
    </message>
    <message>
      <source>Edge radius, chamfer</source>
      <translation>Kenar yarıçapı, pah</translation>
    </message>
    <message>
      <source>Effective interference</source>
      <translation>Etkin sıkılık</translation>
    </message>
    <message>
      <source>End float of {first} in {second}</source>
      <translation>{second} içinde {first} eksenel boşluğu</translation>
    </message>
    <message>
      <source>End floats</source>
      <translation>Eksenel boşluklar</translation>
    </message>
    <message>
      <source>Engaged (mm)</source>
      <translation>Geçme boyu (mm)</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Zarf şartı</translation>
    </message>
    <message>
      <source>Equivalent in the other basis: {fit}, with a clearance of {minimum} to {maximum} µm.</source>
      <translation>Diğer sistemdeki eşdeğeri: {fit}; boşluk {minimum} ile {maximum} µm arası.</translation>
    </message>
    <message>
      <source>Error of position, of both parts together</source>
      <translation>İki parçanın toplam konum hatası</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Hatalar</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}. Hints: {hints}.</source>
      <translation>Hatalar: {errors}. Uyarılar: {warnings}. İpuçları: {hints}.</translation>
    </message>
    <message>
      <source>Exception: M6 over 250 up to 315 mm has its own value.</source>
      <translation>İstisna: 250 üzeri, 315 mm'ye kadar M6'nın kendi değeri vardır.</translation>
    </message>
    <message>
      <source>Exception: over 3 up to 500 mm, N coarser than IT8 ends at the zero line.</source>
      <translation>İstisna: 3 üzeri, 500 mm'ye kadar, IT8'den kaba N sıfır çizgisinde biter.</translation>
    </message>
    <message>
      <source>Expansion (µm/(m·K))</source>
      <translation>Genleşme (µm/(m·K))</translation>
    </message>
    <message>
      <source>Expected share of assemblies with interference: {share}.</source>
      <translation>Sıkılık oluşan montajların beklenen oranı: {share}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Dışa aktar</translation>
    </message>
    <message>
      <source>Export with tolerances</source>
      <translation>Toleranslarla dışa aktar</translation>
    </message>
    <message>
      <source>Face at {place}</source>
      <translation>{place} konumundaki yüzey</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Yüzeyler</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Çarpan</translation>
    </message>
    <message>
      <source>Fail. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Uygun değil. {method}: açıklık {min} ile {max} mm arasında. İstenen: {required}.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Unsur</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Dosya</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Dosyalar</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtre</translation>
    </message>
    <message>
      <source>Find every shaft that sits in a hole and judge its fit; needs no selection</source>
      <translation>Bir deliğe oturan her mili bulur ve alıştırmasını değerlendirir; seçim gerekmez</translation>
    </message>
    <message>
      <source>Finding mates</source>
      <translation>Eşleşmeleri bulma</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Bulgular</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Alıştırma</translation>
    </message>
    <message>
      <source>Fit advisor</source>
      <translation>Alıştırma danışmanı</translation>
    </message>
    <message>
      <source>Fit table</source>
      <translation>Alıştırma tablosu</translation>
    </message>
    <message>
      <source>Fits inside the range: {count}.</source>
      <translation>Aralık içindeki alıştırmalar: {count}.</translation>
    </message>
    <message>
      <source>Fits of {name}</source>
      <translation>{name} alıştırmaları</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Deliği veya mili sabitleyin, ikisini birden değil.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Delik sabit</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Mil sabit</translation>
    </message>
    <message>
      <source>Float of {shaft} in {hole}</source>
      <translation>{hole} içinde {shaft} boşluğu</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Çerçeveler</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Serbest</translation>
    </message>
    <message>
      <source>FreeCAD cannot draw {name}.</source>
      <translation>FreeCAD, {name} nesnesini çizemiyor.</translation>
    </message>
    <message>
      <source>FreeCAD cannot open {path}: {cause}</source>
      <translation>FreeCAD {path} dosyasını açamıyor: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD could not export {name}.</source>
      <translation>FreeCAD {name} nesnesini dışa aktaramadı.</translation>
    </message>
    <message>
      <source>FreeCAD {saved} saved this file, and {running} may number its edges differently.</source>
      <translation>Bu dosya FreeCAD {saved} ile kaydedilmiş; {running} kenarları farklı numaralandırabilir.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Sürtünme</translation>
    </message>
    <message>
      <source>From selection</source>
      <translation>Seçimden</translation>
    </message>
    <message>
      <source>Fundamental deviation</source>
      <translation>Temel sapma</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Açıklık</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>Açıklık (mm)</translation>
    </message>
    <message>
      <source>Gaps and threads</source>
      <translation>Açıklıklar ve vida dişleri</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Genel toleranslar</translation>
    </message>
    <message>
      <source>General-tolerance table</source>
      <translation>Genel tolerans tablosu</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometri</translation>
    </message>
    <message>
      <source>Geometry (part 2)</source>
      <translation>Geometri (bölüm 2)</translation>
    </message>
    <message>
      <source>Give a reason, of at most {count} characters.</source>
      <translation>En çok {count} karakterlik bir neden yazın.</translation>
    </message>
    <message>
      <source>Give a type of fit or a range of clearance.</source>
      <translation>Bir alıştırma türü veya boşluk aralığı girin.</translation>
    </message>
    <message>
      <source>Give both the upper and the lower value.</source>
      <translation>Hem üst hem alt değeri girin.</translation>
    </message>
    <message>
      <source>Give either a class or deviations, not both: {text}.</source>
      <translation>Ya sınıf ya da sapma girin, ikisini birden değil: {text}.</translation>
    </message>
    <message>
      <source>Give it the thread {name}, or model a clearance hole.</source>
      <translation>{name} vida dişini verin veya bir geçiş deliği modelleyin.</translation>
    </message>
    <message>
      <source>Give the deviations in {text} their signs, as in +0.2/-0.1.</source>
      <translation>{text} içindeki sapmaları +0.2/-0.1 gibi işaretleriyle yazın.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), from {low:g} to {high:g}; steel has 11.5.</source>
      <translation>Genleşme katsayısını µm/(m·K) cinsinden, {low:g} ile {high:g} arasında girin; çelik için 11.5.</translation>
    </message>
    <message>
      <source>Give the faces a tolerance first.</source>
      <translation>Önce yüzeylere tolerans verin.</translation>
    </message>
    <message>
      <source>Give the length after Ⓟ.</source>
      <translation>Ⓟ işaretinden sonra uzunluğu yazın.</translation>
    </message>
    <message>
      <source>Give the links these limits, on the drawing too, and save the chain</source>
      <translation>Bu sınırları halkalara, teknik resimde de, uygula ve zinciri kaydet</translation>
    </message>
    <message>
      <source>Give the lower value {text} its sign, + or -.</source>
      <translation>{text} alt değerinin işaretini yazın: + veya -.</translation>
    </message>
    <message>
      <source>Give the uncertainty {text} its unit: mm, µm or in.</source>
      <translation>{text} belirsizliğinin birimini belirtin: mm, µm veya in.</translation>
    </message>
    <message>
      <source>Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25.</source>
      <translation>mm cinsinden iki sapma veya iki sınır girin; örneğin +0.021/0 veya 25.021/25.</translation>
    </message>
    <message>
      <source>Give {size} of {part} a tolerance.</source>
      <translation>{part} parçasının {size} ölçüsüne tolerans verin.</translation>
    </message>
    <message>
      <source>Give {text} its unit.</source>
      <translation>{text} için birim belirtin.</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Geçer</translation>
    </message>
    <message>
      <source>Go, maximum material (mm)</source>
      <translation>Geçer, en çok malzeme (mm)</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Kalite</translation>
    </message>
    <message>
      <source>Grade factor</source>
      <translation>Kalite katsayısı</translation>
    </message>
    <message>
      <source>Green: OK. Amber: warning. Red: error. Grey: not judged. Blue: selected.</source>
      <translation>Yeşil: uygun. Sarı: uyarı. Kırmızı: hata. Gri: değerlendirilmedi. Mavi: seçili.</translation>
    </message>
    <message>
      <source>Green: given. Red: no size. Orange: no position. Violet: given twice. Grey: unjudged.</source>
      <translation>Yeşil: verilmiş. Kırmızı: boyut yok. Turuncu: konum yok. Mor: iki kez verilmiş. Gri: değerlendirilmedi.</translation>
    </message>
    <message>
      <source>Groove for {name}.</source>
      <translation>{name} için kanal.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grup</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Gruplar</translation>
    </message>
    <message>
      <source>Groups: {count}. Clearance: {low} to {high} µm; without sorting, {least} to {most} µm.</source>
      <translation>Gruplar: {count}. Boşluk: {low} ile {high} µm arası; gruplamadan {least} ile {most} µm arası.</translation>
    </message>
    <message>
      <source>Half diameters count from their axes. Add a link for any run-out.</source>
      <translation>Çapların yarısı kendi eksenlerinden itibaren alınır. Salgı varsa bunun için bir halka ekleyin.</translation>
    </message>
    <message>
      <source>Heat the hole to</source>
      <translation>Deliği şu sıcaklığa ısıtın</translation>
    </message>
    <message>
      <source>Heavy press</source>
      <translation>Ağır pres geçme</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>İpuçları</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histogram</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Delik</translation>
    </message>
    <message>
      <source>Hole (mm)</source>
      <translation>Delik (mm)</translation>
    </message>
    <message>
      <source>Hole and shaft have unequal tolerances, so the clearance changes from group to group.</source>
      <translation>Delik ve mil toleransları eşit olmadığı için boşluk gruptan gruba değişir.</translation>
    </message>
    <message>
      <source>Hole callout</source>
      <translation>Delik yazısı</translation>
    </message>
    <message>
      <source>Hole class over shaft class</source>
      <translation>Delik sınıfı üstte, mil sınıfı altta</translation>
    </message>
    <message>
      <source>Hole from (mm)</source>
      <translation>Delik en az (mm)</translation>
    </message>
    <message>
      <source>Hole patterns</source>
      <translation>Delik grupları</translation>
    </message>
    <message>
      <source>Hole to (mm)</source>
      <translation>Delik en çok (mm)</translation>
    </message>
    <message>
      <source>Hole tolerance</source>
      <translation>Delik toleransı</translation>
    </message>
    <message>
      <source>Hole {tolerance}</source>
      <translation>Delik {tolerance}</translation>
    </message>
    <message>
      <source>Hole: {hole}. Shaft: {shaft}.</source>
      <translation>Delik: {hole}. Mil: {shaft}.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Delikler</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Yuva</translation>
    </message>
    <message>
      <source>How far bearings may be out of line is for their maker to say.</source>
      <translation>Rulmanlarda izin verilen eksen kaçıklığını üreticisi belirtir.</translation>
    </message>
    <message>
      <source>How far each stack can move between its shoulders.</source>
      <translation>Her parça dizisinin faturaları arasında ne kadar hareket edebildiği.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Göbek</translation>
    </message>
    <message>
      <source>Hub stress, hoop</source>
      <translation>Göbek gerilmesi, teğetsel</translation>
    </message>
    <message>
      <source>Hub stress, von Mises</source>
      <translation>Göbek gerilmesi, von Mises</translation>
    </message>
    <message>
      <source>Hub ⌀</source>
      <translation>Göbek ⌀</translation>
    </message>
    <message>
      <source>ISO 2768-1 has the classes f, m, c and v, not {name}.</source>
      <translation>ISO 2768-1'de f, m, c ve v sınıfları var; {name} yok.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has no table for {name}.</source>
      <translation>ISO 2768-2'de {name} için tablo yok.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has the classes H, K and L, not {name}.</source>
      <translation>ISO 2768-2'de H, K ve L sınıfları var; {name} yok.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name}, {limit} mm değerinde biter; {size} mm boyutuna ayrıca tolerans verilmelidir.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name}, {limit} mm değerinde başlar; {size} mm boyutuna ayrıca tolerans verilmelidir.</translation>
    </message>
    <message>
      <source>ISO 286 class {name}</source>
      <translation>ISO 286 sınıfı {name}</translation>
    </message>
    <message>
      <source>ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.</source>
      <translation>ISO 286 sınıfları yarıçap için değil, çap ve genişlik içindir. Çapı ölçülendirin.</translation>
    </message>
    <message>
      <source>ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.</source>
      <translation>ISO 286 sınıfları uzunluklar içindir. Açıya ±0°30' gibi sapmalar verin.</translation>
    </message>
    <message>
      <source>ISO 286 defines none of these fits at this size.</source>
      <translation>ISO 286 bu boyutta bu alıştırmaların hiçbirini tanımlamaz.</translation>
    </message>
    <message>
      <source>ISO 286 ends at {limit} mm, but the size is {size} mm.</source>
      <translation>ISO 286, {limit} mm değerinde biter, ancak boyut {size} mm.</translation>
    </message>
    <message>
      <source>ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.</source>
      <translation>ISO 286'da {grade} kalitesi yok. Kaliteler: 01, 0 ve 1–18.</translation>
    </message>
    <message>
      <source>ISO 286 has no letter {letter}. It has {letters}.</source>
      <translation>ISO 286'da {letter} harfi yok. Olanlar: {letters}.</translation>
    </message>
    <message>
      <source>ISO 492, Normal class. The limits of the diameters apply to their means.</source>
      <translation>ISO 492, Normal sınıf. Çap sınırları ortalama çaplar için geçerlidir.</translation>
    </message>
    <message>
      <source>IT4 and finer are grades for gauges. Consider a wider range, or selective assembly.</source>
      <translation>IT4 ve daha ince kaliteler mastarlar içindir. Daha geniş bir aralığı veya seçmeli montajı düşünün.</translation>
    </message>
    <message>
      <source>IT{grade} is undefined at {size} mm.</source>
      <translation>IT{grade}, {size} mm için tanımsız.</translation>
    </message>
    <message>
      <source>Import CSV…</source>
      <translation>CSV içe aktar…</translation>
    </message>
    <message>
      <source>Import with tolerances</source>
      <translation>Toleranslarla içe aktar</translation>
    </message>
    <message>
      <source>In deep cold, metals shrink about a quarter less than this assumes; allow a margin.</source>
      <translation>Çok düşük sıcaklıkta metaller burada varsayılandan yaklaşık dörtte bir oranında daha az büzülür; pay bırakın.</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>İşletmede</translation>
    </message>
    <message>
      <source>In the model the feature does not lie to datum {letter} as {name} claims. Choose another datum.</source>
      <translation>Modelde unsur, {letter} referansına göre {name} toleransının gerektirdiği gibi durmuyor. Başka bir referans seçin.</translation>
    </message>
    <message>
      <source>Incomplete. {reasons}</source>
      <translation>Eksik. {reasons}</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>İçinde</translation>
    </message>
    <message>
      <source>Inspection numbers</source>
      <translation>Muayene numaraları</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Muayene formu</translation>
    </message>
    <message>
      <source>Intended: {intent}. Found: {found}.</source>
      <translation>Hedef: {intent}. Bulunan: {found}.</translation>
    </message>
    <message>
      <source>Intended: {intent}. In service: {found}.</source>
      <translation>Hedef: {intent}. İşletmede: {found}.</translation>
    </message>
    <message>
      <source>Intent</source>
      <translation>Hedef</translation>
    </message>
    <message>
      <source>Interference (µm)</source>
      <translation>Sıkılık (µm)</translation>
    </message>
    <message>
      <source>Is {text} in mm? Bare numbers are µm, so add the unit, as in 0.02mm or 0.5um.</source>
      <translation>{text} mm cinsinden mi? Birimsiz sayılar µm sayılır; bu yüzden 0.02mm veya 0.5um gibi birim ekleyin.</translation>
    </message>
    <message>
      <source>It also has {text}.</source>
      <translation>Ayrıca {text} var.</translation>
    </message>
    <message>
      <source>It assembles, with a margin of {size} mm.</source>
      <translation>{size} mm payla monte edilir.</translation>
    </message>
    <message>
      <source>It cannot be measured.</source>
      <translation>Ölçülemiyor.</translation>
    </message>
    <message>
      <source>It cannot be traced to faces of the part, so what it gives may be reported as missing.</source>
      <translation>Parçanın yüzeyleriyle ilişkilendirilemiyor; bu yüzden verdiği ölçü eksik olarak bildirilebilir.</translation>
    </message>
    <message>
      <source>It could not be moved to {size}.</source>
      <translation>{size} değerine getirilemedi.</translation>
    </message>
    <message>
      <source>It has become {size}, outside its general tolerance.</source>
      <translation>{size} oldu ve genel toleransının dışına çıktı.</translation>
    </message>
    <message>
      <source>It has no size.</source>
      <translation>Boyutu yok.</translation>
    </message>
    <message>
      <source>It has no tolerance ({kind}).</source>
      <translation>Toleransı yok ({kind}).</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>Toleransı yok.</translation>
    </message>
    <message>
      <source>It has two tolerances that disagree.</source>
      <translation>Birbiriyle çelişen iki toleransı var.</translation>
    </message>
    <message>
      <source>It is not certain what {name} measures.</source>
      <translation>{name} ölçüsünün neyi ölçtüğü kesin değil.</translation>
    </message>
    <message>
      <source>It is not certain which face this balloon points at.</source>
      <translation>Bu balonun hangi yüzeyi gösterdiği kesin değil.</translation>
    </message>
    <message>
      <source>It is not traced to faces of the part.</source>
      <translation>Parçanın yüzeyleriyle ilişkilendirilemedi.</translation>
    </message>
    <message>
      <source>It is out of date.</source>
      <translation>Güncel değil.</translation>
    </message>
    <message>
      <source>It is taken over, so that it follows the model.</source>
      <translation>Modeli izlemesi için devralınır.</translation>
    </message>
    <message>
      <source>It is taken over, so that it prints right in every FreeCAD.</source>
      <translation>Her FreeCAD'de doğru yazılması için devralınır.</translation>
    </message>
    <message>
      <source>It may be clamped.</source>
      <translation>Sıkışabilir.</translation>
    </message>
    <message>
      <source>It may be meant for other faces than {faces}.</source>
      <translation>{faces} dışındaki yüzeyler kastedilmiş olabilir.</translation>
    </message>
    <message>
      <source>It may not assemble: the margin is {size} mm.</source>
      <translation>Monte edilemeyebilir: pay {size} mm.</translation>
    </message>
    <message>
      <source>It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.</source>
      <translation>{size} ölçüyordu, başka bir unsura atladı. Yeniden bağlayın veya “Tolerans” ile onaylayın.</translation>
    </message>
    <message>
      <source>It measures nothing. Attach it to its edges again, or delete it.</source>
      <translation>Hiçbir şeyi ölçmüyor. Kenarlarına yeniden bağlayın veya silin.</translation>
    </message>
    <message>
      <source>It was imported as text only.</source>
      <translation>Yalnızca metin olarak içe aktarıldı.</translation>
    </message>
    <message>
      <source>Its columns give different tolerances.</source>
      <translation>Sütunları farklı toleranslar veriyor.</translation>
    </message>
    <message>
      <source>Its depth is drawn as {size}.</source>
      <translation>Derinliği {size} olarak ölçülendirilir.</translation>
    </message>
    <message>
      <source>Its dimension is on no page.</source>
      <translation>Ölçüsü hiçbir sayfada değil.</translation>
    </message>
    <message>
      <source>Its numbers are ambiguous. Add a header such as Name, Sign, Size, Upper, Lower.</source>
      <translation>Sayıların anlamı belirsiz. Name, Sign, Size, Upper, Lower gibi bir başlık satırı ekleyin.</translation>
    </message>
    <message>
      <source>Its part has no ⌀{size}. Check which edges it measures.</source>
      <translation>Parçada ⌀{size} yok. Ölçünün hangi kenarları ölçtüğünü kontrol edin.</translation>
    </message>
    <message>
      <source>Its part is in another file. Put it on the face there, with Tolerance.</source>
      <translation>Parçası başka bir dosyada. Orada “Tolerans” ile yüzeye yerleştirin.</translation>
    </message>
    <message>
      <source>Its partner is {name}.</source>
      <translation>Karşı parçası {name}.</translation>
    </message>
    <message>
      <source>Its partner needs a class first.</source>
      <translation>Önce karşı parçaya sınıf verilmeli.</translation>
    </message>
    <message>
      <source>Its signs contradict each other.</source>
      <translation>İşaretleri birbiriyle çelişiyor.</translation>
    </message>
    <message>
      <source>Its text gives no size.</source>
      <translation>Metninde boyut yok.</translation>
    </message>
    <message>
      <source>Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.</source>
      <translation>İki sapması bir tolerans oluşturmuyor. Düzenlemeyi bitirin veya “Tolerans” ile girin.</translation>
    </message>
    <message>
      <source>Its type changes in service: {found}.</source>
      <translation>Alıştırma türü işletmede değişiyor: {found}.</translation>
    </message>
    <message>
      <source>Its typed-over value differs from the model.</source>
      <translation>Elle yazılan değeri modelden farklı.</translation>
    </message>
    <message>
      <source>Its value is typed over, so no tolerance could follow the model. Restore the measured value first.</source>
      <translation>Değer elle değiştirildiği için tolerans modeli izleyemez. Önce ölçülen değeri geri yükleyin.</translation>
    </message>
    <message>
      <source>Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.</source>
      <translation>Görünümü boş olduğu için denetlenemiyor. Yeniden hesaplayın ve eksik parça veya dosya olup olmadığına bakın.</translation>
    </message>
    <message>
      <source>Its view no longer shows its face. Run Show model tolerances.</source>
      <translation>Görünüm artık ilgili yüzeyi göstermiyor. “Model toleranslarını göster” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>J has a table of its own.</source>
      <translation>J'nin kendi tablosu vardır.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Karar yöntemi</translation>
    </message>
    <message>
      <source>Judge by the mean</source>
      <translation>Ortalamaya göre karar ver</translation>
    </message>
    <message>
      <source>Judge measured parts; select a dimension to use its limits, or nothing</source>
      <translation>Ölçülen parçaları değerlendirir; sınırlarını kullanmak için bir ölçü seçin veya hiçbir şey seçmeyin</translation>
    </message>
    <message>
      <source>Keep callouts and tables current</source>
      <translation>Ölçü yazılarını ve tabloları güncel tut</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Kamalar</translation>
    </message>
    <message>
      <source>Keyway in a hub</source>
      <translation>Göbek kama kanalı</translation>
    </message>
    <message>
      <source>Keyway in a shaft</source>
      <translation>Mil kama kanalı</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Kind of dimension</source>
      <translation>Ölçü türü</translation>
    </message>
    <message>
      <source>LCL</source>
      <translation>AKS</translation>
    </message>
    <message>
      <source>Larger holes</source>
      <translation>Daha büyük delikler</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>En büyük</translation>
    </message>
    <message>
      <source>Largest angle between the axes</source>
      <translation>Eksenler arasında en büyük açı</translation>
    </message>
    <message>
      <source>Largest difference listed as a gap</source>
      <translation>Açıklık olarak listelenen en büyük fark</translation>
    </message>
    <message>
      <source>Largest offset of the axes</source>
      <translation>Eksenler arasında en büyük kaçıklık</translation>
    </message>
    <message>
      <source>Largest size difference of a fit</source>
      <translation>Bir alıştırmada en büyük boyut farkı</translation>
    </message>
    <message>
      <source>Least clearance (µm)</source>
      <translation>En küçük boşluk (µm)</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Atla</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Atlananlar</translation>
    </message>
    <message>
      <source>Length (mm)</source>
      <translation>Uzunluk (mm)</translation>
    </message>
    <message>
      <source>Length {length_mm} mm, hub ⌀{hub_mm}, shaft bore ⌀{bore_mm}, friction {friction}, safety against slip {safety}.</source>
      <translation>Uzunluk {length_mm} mm, göbek ⌀{hub_mm}, mil iç çapı ⌀{bore_mm}, sürtünme {friction}, kayma emniyeti {safety}.</translation>
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation>Uzunluklar mm cinsindendir.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Harf</translation>
    </message>
    <message>
      <source>Light drive</source>
      <translation>Tutuk geçme</translation>
    </message>
    <message>
      <source>Light drive fit: a key carries the torque.</source>
      <translation>Tutuk geçme: torku kama iletir.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Sınırlar</translation>
    </message>
    <message>
      <source>Limits and fits</source>
      <translation>Sınır ölçüleri ve alıştırmalar</translation>
    </message>
    <message>
      <source>Limits in place of deviations</source>
      <translation>Sapmalar yerine sınır ölçüleri</translation>
    </message>
    <message>
      <source>Limits of link {number}, {name}</source>
      <translation>Halka {number} sınırları, {name}</translation>
    </message>
    <message>
      <source>Limits, fits and general tolerances</source>
      <translation>Sınır ölçüleri, alıştırmalar ve genel toleranslar</translation>
    </message>
    <message>
      <source>Line {line} has a stray quotation mark or an overlong cell.</source>
      <translation>Satır {line} fazladan bir tırnak işareti veya aşırı uzun bir hücre içeriyor.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Check its commas and separators.</source>
      <translation>Satır {line} başlık satırından daha çok hücre içeriyor. Virgülleri ve ayırıcıları kontrol edin.</translation>
    </message>
    <message>
      <source>Line {line} repeats number {number} with other data.</source>
      <translation>Satır {line}, {number} numarasını farklı verilerle yineliyor.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: write {text} like x 0.03 y -0.02.</source>
      <translation>Satır {line}, sütun {column}: {text} değerini x 0.03 y -0.02 gibi yazın.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} cannot be right.</source>
      <translation>Satır {line}, sütun {column}: {text} doğru olamaz.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.</source>
      <translation>Satır {line}, sütun {column}: {text} belirsiz. Binlik ayırıcı olmadan yazın.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.</source>
      <translation>Satır {line}, sütun {column}: {text}, {size} boyutundan çok uzak. Birimini ve ondalık işaretini kontrol edin.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far off. Add the exact place: x 20.03 (20).</source>
      <translation>Satır {line}, sütun {column}: {text} çok uzak. Teorik tam konumu ekleyin: x 20.03 (20).</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is not a reading.</source>
      <translation>Satır {line}, sütun {column}: {text} bir ölçüm değeri değil.</translation>
    </message>
    <message>
      <source>Line {line}: is {text} a part? Give it a number like the others, or delete the row.</source>
      <translation>Satır {line}: {text} bir parça mı? Diğerleri gibi numara verin veya satırı silin.</translation>
    </message>
    <message>
      <source>Line {line}: the go and no-go sizes are not the limits.</source>
      <translation>Satır {line}: geçer ve geçmez ölçüleri sınır ölçüleriyle aynı değil.</translation>
    </message>
    <message>
      <source>Linear size</source>
      <translation>Doğrusal ölçü</translation>
    </message>
    <message>
      <source>Lines left out as a title: {lines}.</source>
      <translation>Başlık sayılarak atlanan satırlar: {lines}.</translation>
    </message>
    <message>
      <source>Lines left out as summaries: {lines}.</source>
      <translation>Özet sayılarak atlanan satırlar: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a name, each taken as a part: {lines}.</source>
      <translation>Her biri bir parça sayılan adsız satırlar: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a reading: {lines}.</source>
      <translation>Ölçüm değeri olmayan satırlar: {lines}.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Halka</translation>
    </message>
    <message>
      <source>Linked to</source>
      <translation>Bağlantı</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Halkalar</translation>
    </message>
    <message>
      <source>List every dimension's tolerance and what is wrong with the drawings; needs no selection</source>
      <translation>Her ölçünün toleransını ve teknik resimlerdeki sorunları listeler; seçim gerekmez</translation>
    </message>
    <message>
      <source>Locating fit, assumed: no joint moves here and no intent is recorded.</source>
      <translation>Merkezleme geçmesi varsayıldı: burada hareketli mafsal ve kayıtlı hedef yok.</translation>
    </message>
    <message>
      <source>Loose running</source>
      <translation>Geniş döner geçme</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Alt sapma</translation>
    </message>
    <message>
      <source>Lower (µm)</source>
      <translation>Alt sapma (µm)</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Alt sınır</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Büyük çap</translation>
    </message>
    <message>
      <source>Makers' advice for a solid steel shaft and a steel or cast-iron housing. A light load is up to 0.05 C, a heavy one over 0.1 C.</source>
      <translation>Dolu çelik mil ile çelik veya dökme demir yuva için üretici önerisi. Hafif yük en çok 0,05 C, ağır yük 0,1 C üzeridir.</translation>
    </message>
    <message>
      <source>Making it</source>
      <translation>İmalat</translation>
    </message>
    <message>
      <source>Margin (mm)</source>
      <translation>Pay (mm)</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Malzeme</translation>
    </message>
    <message>
      <source>Material removal</source>
      <translation>Talaş kaldırma</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Eşleşmeler</translation>
    </message>
    <message>
      <source>Mates with {part}, {size}</source>
      <translation>{part} ile eşleşir, {size}</translation>
    </message>
    <message>
      <source>Max (µm)</source>
      <translation>Maks. (µm)</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>En büyük ölçü</translation>
    </message>
    <message>
      <source>Maximum (mm)</source>
      <translation>En büyük (mm)</translation>
    </message>
    <message>
      <source>Maximum clearance</source>
      <translation>En büyük boşluk</translation>
    </message>
    <message>
      <source>Maximum interference</source>
      <translation>En büyük sıkılık</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Ortalama</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Ortalama (mm)</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Ortalama boşluk</translation>
    </message>
    <message>
      <source>Mean size</source>
      <translation>Ortalama boyut</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Ölçümler</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>İleti</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Yöntem</translation>
    </message>
    <message>
      <source>Min (µm)</source>
      <translation>Min. (µm)</translation>
    </message>
    <message>
      <source>Min and max are clearances; a negative one is an interference.</source>
      <translation>Min. ve maks. boşluk değerleridir; negatif değer sıkılık demektir.</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>En küçük ölçü</translation>
    </message>
    <message>
      <source>Minimum (mm)</source>
      <translation>En küçük (mm)</translation>
    </message>
    <message>
      <source>Minimum clearance</source>
      <translation>En küçük boşluk</translation>
    </message>
    <message>
      <source>Minimum interference</source>
      <translation>En küçük sıkılık</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Küçük çap</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60 in {text}.</source>
      <translation>{text} içindeki dakika ve saniye 60'tan küçük olmalıdır.</translation>
    </message>
    <message>
      <source>Model it at the nominal size, {size} mm.</source>
      <translation>Anma ölçüsünde modelleyin: {size} mm.</translation>
    </message>
    <message>
      <source>Model what goes into the {size} holes.</source>
      <translation>{size} deliklerine girecek parçayı modelleyin.</translation>
    </message>
    <message>
      <source>Modulus (MPa)</source>
      <translation>Elastisite modülü (MPa)</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo needs numpy, which this Python lacks. Install freecad-iso286[numpy].</source>
      <translation>Monte Carlo için numpy gerekir, ancak bu Python'da yok. freecad-iso286[numpy] paketini kurun.</translation>
    </message>
    <message>
      <source>Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, each with its own distribution, normal ones not cut off.</source>
      <translation>Monte Carlo: {count} örneğin ortadaki %99,73'ü, tohum {seed}; halkalar bağımsız, her biri kendi dağılımıyla, normal dağılımlar kesilmemiş.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Diğer</translation>
    </message>
    <message>
      <source>More than one chain joins the two: {first}, or {second}. Select the dimensions that you mean, or make the surplus one a reference.</source>
      <translation>İkisini birden fazla zincir birleştiriyor: {first} veya {second}. İstediğiniz ölçüleri seçin ya da fazla olanı yardımcı ölçü yapın.</translation>
    </message>
    <message>
      <source>Most clearance (µm)</source>
      <translation>En büyük boşluk (µm)</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Aşağı taşı</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Yukarı taşı</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Ad</translation>
    </message>
    <message>
      <source>Nearest preferred sizes (mm)</source>
      <translation>En yakın standart boyutlar (mm)</translation>
    </message>
    <message>
      <source>Neither side has a tolerance.</source>
      <translation>İki tarafın da toleransı yok.</translation>
    </message>
    <message>
      <source>New callouts</source>
      <translation>Yeni ölçü yazıları</translation>
    </message>
    <message>
      <source>New chain</source>
      <translation>Yeni zincir</translation>
    </message>
    <message>
      <source>No chain of dimensions in {view} joins the two. Dimension what is missing.</source>
      <translation>{view} görünümünde ikisini birleştiren bir ölçü zinciri yok. Eksik olanı ölçülendirin.</translation>
    </message>
    <message>
      <source>No class has exactly these limits. Only one marked as inside is a safe substitute.</source>
      <translation>Hiçbir sınıf tam olarak bu sınırlara sahip değil. Yalnızca “İçinde” olarak işaretlenenler güvenle yerine kullanılabilir.</translation>
    </message>
    <message>
      <source>No class serves this as well: {reasons}</source>
      <translation>Hiçbir sınıf aynı anda şunu da sağlamıyor: {reasons}</translation>
    </message>
    <message>
      <source>No clear place was found for: {names}.</source>
      <translation>Şunlar için boş yer bulunamadı: {names}.</translation>
    </message>
    <message>
      <source>No column holds readings. The table has: {names}.</source>
      <translation>Hiçbir sütunda ölçüm değeri yok. Tablodakiler: {names}.</translation>
    </message>
    <message>
      <source>No common grade meets the requirement.</source>
      <translation>Hiçbir ortak kalite gereksinimi karşılamıyor.</translation>
    </message>
    <message>
      <source>No dimension gives the thread {name}. Use Hole callout.</source>
      <translation>{name} vida dişini veren ölçü yok. “Delik yazısı” komutunu kullanın.</translation>
    </message>
    <message>
      <source>No dimension gives the {size} mm from {first} to {second}.</source>
      <translation>{first} ile {second} arasındaki {size} mm'yi veren ölçü yok.</translation>
    </message>
    <message>
      <source>No dimension is missing.</source>
      <translation>Eksik ölçü yok.</translation>
    </message>
    <message>
      <source>No dimension on this page has a tolerance class.</source>
      <translation>Bu sayfadaki hiçbir ölçünün tolerans sınıfı yok.</translation>
    </message>
    <message>
      <source>No dimension shows these tolerances: {names}.</source>
      <translation>Şu toleransları hiçbir ölçü göstermiyor: {names}.</translation>
    </message>
    <message>
      <source>No drawing shows this. Run Show model tolerances.</source>
      <translation>Bunu hiçbir teknik resim göstermiyor. “Model toleranslarını göster” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>No fit carries it without yielding. Try a longer joint, a thicker hub or a stronger material.</source>
      <translation>Hiçbir alıştırma bunu akma olmadan iletemiyor. Daha uzun geçme, daha kalın göbek veya daha dayanıklı malzeme deneyin.</translation>
    </message>
    <message>
      <source>No fit in IT5 or coarser meets it.</source>
      <translation>IT5 veya daha kaba hiçbir alıştırma bunu sağlamıyor.</translation>
    </message>
    <message>
      <source>No fit stays inside the range. These are the nearest misses.</source>
      <translation>Hiçbir alıştırma aralık içinde kalmıyor. En çok yaklaşanlar bunlar.</translation>
    </message>
    <message>
      <source>No frame makes this pattern assemble.</source>
      <translation>Hiçbir çerçeve bu delik grubunun montajını sağlamıyor.</translation>
    </message>
    <message>
      <source>No further dimension on this page measures a toleranced face.</source>
      <translation>Bu sayfada toleranslı bir yüzeyi ölçen başka ölçü yok.</translation>
    </message>
    <message>
      <source>No larger holes make this pattern assemble.</source>
      <translation>Daha büyük delikler de bu delik grubunun montajını sağlamıyor.</translation>
    </message>
    <message>
      <source>No link is free. Mark those whose tolerance may change.</source>
      <translation>Serbest halka yok. Toleransı değişebilecek olanları işaretleyin.</translation>
    </message>
    <message>
      <source>No mate lacks a tolerance.</source>
      <translation>Toleransı eksik eşleşme yok.</translation>
    </message>
    <message>
      <source>No mates found. Sizes must agree within {size} mm, and axes within {offset} mm.</source>
      <translation>Eşleşme bulunamadı. Boyutlar arasındaki fark en çok {size} mm, eksenler arasındaki en çok {offset} mm olmalıdır.</translation>
    </message>
    <message>
      <source>No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.</source>
      <translation>Hiçbir grup sayısı aralığı sağlamıyor: {count} grup bile {low} ile {high} µm arasını veriyor. Başka bir alıştırma seçin.</translation>
    </message>
    <message>
      <source>No one class serves all its mates. Step the diameter, or change a partner.</source>
      <translation>Tüm eşleşmelerine uyan tek bir sınıf yok. Çapı kademelendirin veya bir karşı parçayı değiştirin.</translation>
    </message>
    <message>
      <source>No page {name} has dimensions. These have: {names}.</source>
      <translation>Ölçü içeren {name} adlı bir sayfa yok. Ölçü içerenler: {names}.</translation>
    </message>
    <message>
      <source>No parts that touch lead from {first} to {second}.</source>
      <translation>{first} ile {second} arasında birbirine değen parçalardan oluşan bir yol yok.</translation>
    </message>
    <message>
      <source>No view of {part} shows both {first} and {second}.</source>
      <translation>Hiçbir {part} görünümü {first} ile {second} unsurlarını birlikte göstermiyor.</translation>
    </message>
    <message>
      <source>No view shows these. Add one, or a section.</source>
      <translation>Bunları hiçbir görünüm göstermiyor. Bir görünüm veya kesit ekleyin.</translation>
    </message>
    <message>
      <source>No-go</source>
      <translation>Geçmez</translation>
    </message>
    <message>
      <source>No-go (mm)</source>
      <translation>Geçmez (mm)</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Anma ölçüsü</translation>
    </message>
    <message>
      <source>Not good</source>
      <translation>Uygun değil</translation>
    </message>
    <message>
      <source>Not judged.</source>
      <translation>Değerlendirilmedi.</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Ölçülmedi</translation>
    </message>
    <message>
      <source>Not understood: {count} × {name}.</source>
      <translation>Anlaşılamayan: {count} × {name}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Not</translation>
    </message>
    <message>
      <source>Nothing says where the holes of {part} lie. Give them a position frame.</source>
      <translation>{part} deliklerinin yeri belirtilmemiş. Bunlara konum çerçevesi verin.</translation>
    </message>
    <message>
      <source>Nothing says which is the hole, so the first selected was taken for it.</source>
      <translation>Hangisinin delik olduğu belli olmadığı için ilk seçilen delik kabul edildi.</translation>
    </message>
    <message>
      <source>Nothing that is selected has a tolerance of its own.</source>
      <translation>Seçilenlerin hiçbirinin kendi toleransı yok.</translation>
    </message>
    <message>
      <source>Nothing was exported. {reasons}</source>
      <translation>Hiçbir şey dışa aktarılmadı. {reasons}</translation>
    </message>
    <message>
      <source>Number the drawings' dimensions with balloons and list them for inspection; needs no selection</source>
      <translation>Teknik resimlerdeki ölçüleri balonlarla numaralar ve muayene için listeler; seçim gerekmez</translation>
    </message>
    <message>
      <source>Numbers above {limit} are refused.</source>
      <translation>{limit} değerinden büyük sayılar kabul edilmez.</translation>
    </message>
    <message>
      <source>Numbers with fewer readings than their quantity: {numbers}.</source>
      <translation>Adedinden daha az ölçüm değeri olan numaralar: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without a balloon: {numbers}.</source>
      <translation>Balonu olmayan numaralar: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without limits: {numbers}.</source>
      <translation>Sınırı olmayan numaralar: {numbers}.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>Uygun</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Nesne</translation>
    </message>
    <message>
      <source>Off by (µm)</source>
      <translation>Fark (µm)</translation>
    </message>
    <message>
      <source>Older notes can be typed here: ±0.2, ±IT13/2, or H13, h13, ±IT13/2.</source>
      <translation>Eski tip notlar buraya yazılabilir: ±0.2, ±IT13/2 veya H13, h13, ±IT13/2.</translation>
    </message>
    <message>
      <source>Older tables round these deviations to whole micrometres.</source>
      <translation>Eski tablolar bu sapmaları tam mikrometreye yuvarlar.</translation>
    </message>
    <message>
      <source>One limit has no middle.</source>
      <translation>Tek bir sınırın ortası olmaz.</translation>
    </message>
    <message>
      <source>One of its datums is left out.</source>
      <translation>Referanslarından biri atlandı.</translation>
    </message>
    <message>
      <source>Only a length can be a link.</source>
      <translation>Yalnızca bir uzunluk halka olabilir.</translation>
    </message>
    <message>
      <source>Only holes in two parts can be drilled together.</source>
      <translation>Yalnızca iki parçadaki delikler birlikte delinebilir.</translation>
    </message>
    <message>
      <source>Only parts that are not good are listed, at most {count}. The CSV file has all.</source>
      <translation>Yalnızca uygun olmayan parçalar listelenir, en çok {count} tane. Tümü CSV dosyasındadır.</translation>
    </message>
    <message>
      <source>Only {count} parts: the indices are rough. With 95% confidence, Ppk is between {low} and {high}.</source>
      <translation>Yalnızca {count} parça var: indeksler yaklaşıktır. %95 güvenle Ppk, {low} ile {high} arasındadır.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open a STEP file. Its parts go into the active document.</source>
      <translation>Bir STEP dosyası açın. Parçaları etkin belgeye eklenir.</translation>
    </message>
    <message>
      <source>Open a document first, or try ISO 286 → Open example.</source>
      <translation>Önce bir belge açın veya ISO 286 → Örneği aç komutunu deneyin.</translation>
    </message>
    <message>
      <source>Open as a chain</source>
      <translation>Zincir olarak aç</translation>
    </message>
    <message>
      <source>Open bare example</source>
      <translation>Yalın örneği aç</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Örneği aç</translation>
    </message>
    <message>
      <source>Open or paste a filled inspection sheet, or the readings of one size.</source>
      <translation>Doldurulmuş bir muayene formunu ya da bir partinin tek boyuta ait ölçüm değerlerini açın veya yapıştırın.</translation>
    </message>
    <message>
      <source>Open or paste the measured holes and shafts.</source>
      <translation>Ölçülen delik ve milleri açın veya yapıştırın.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Aç…</translation>
    </message>
    <message>
      <source>Or cool the shaft to</source>
      <translation>Veya mili şu sıcaklığa soğutun</translation>
    </message>
    <message>
      <source>Order: {blank} Inspector: {blank} Date: {blank}</source>
      <translation>Sipariş: {blank} Muayene eden: {blank} Tarih: {blank}</translation>
    </message>
    <message>
      <source>Other deviation</source>
      <translation>Diğer sapma</translation>
    </message>
    <message>
      <source>Other dimensions give this already. Delete it, or put it in brackets.</source>
      <translation>Bunu başka ölçüler zaten veriyor. Silin veya parantez içine alın.</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Dış çap</translation>
    </message>
    <message>
      <source>Over 3 up to 500 mm, K, M and N up to IT8 and P to ZC up to IT7 add Δ, here {delta} µm.</source>
      <translation>3 üzeri, 500 mm'ye kadar: IT8'e kadar K, M ve N ile IT7'ye kadar P–ZC için Δ eklenir; burada {delta} µm.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Sayfa</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Çift</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Çiftler</translation>
    </message>
    <message>
      <source>Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.</source>
      <translation>Çiftler: {count}. Artan delikler: {holes}. Artan miller: {shafts}.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Parça</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Parça {number}</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Parçalar</translation>
    </message>
    <message>
      <source>Parts are rigid and judged two at a time. Holes that only dimensions place are taken to be square.</source>
      <translation>Parçalar rijittir ve ikişer ikişer değerlendirilir. Yeri yalnızca ölçülerle verilen delikler dik kabul edilir.</translation>
    </message>
    <message>
      <source>Parts to measure</source>
      <translation>Ölçülecek parça sayısı</translation>
    </message>
    <message>
      <source>Parts: {count} ({verdicts}).</source>
      <translation>Parçalar: {count} ({verdicts}).</translation>
    </message>
    <message>
      <source>Pass. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Uygun. {method}: açıklık {min} ile {max} mm arasında. İstenen: {required}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Yapıştır</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Hücreleri yapıştır</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Diklik</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Şekil</translation>
    </message>
    <message>
      <source>Pins leave too little play for holes that are drilled apart.</source>
      <translation>Pimler, ayrı ayrı delinen delikler için yeterli boşluk bırakmaz.</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Bölüm çapı</translation>
    </message>
    <message>
      <source>Place balloons</source>
      <translation>Balonları yerleştir</translation>
    </message>
    <message>
      <source>Place diagram on sheet</source>
      <translation>Diyagramı sayfaya yerleştir</translation>
    </message>
    <message>
      <source>Place on sheet</source>
      <translation>Sayfaya yerleştir</translation>
    </message>
    <message>
      <source>Placed on {page}.</source>
      <translation>{page} sayfasına yerleştirildi.</translation>
    </message>
    <message>
      <source>Plain bars: share of variance. Hatched bars: share of worst case.</source>
      <translation>Düz çubuklar: varyanstaki pay. Taralı çubuklar: en kötü durumdaki pay.</translation>
    </message>
    <message>
      <source>Play. Each axis has its own scale.</source>
      <translation>Boşluk. Her eksenin kendi ölçeği var.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Nokta</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Poisson oranı</translation>
    </message>
    <message>
      <source>Preferred fit</source>
      <translation>Tercih edilen alıştırma</translation>
    </message>
    <message>
      <source>Press</source>
      <translation>Pres geçme</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Pres geçme</translation>
    </message>
    <message>
      <source>Press force</source>
      <translation>Presleme kuvveti</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Yüzey basıncı</translation>
    </message>
    <message>
      <source>Print the edition year</source>
      <translation>Yayım yılını yaz</translation>
    </message>
    <message>
      <source>Proposals</source>
      <translation>Öneriler</translation>
    </message>
    <message>
      <source>Propose fits</source>
      <translation>Alıştırma öner</translation>
    </message>
    <message>
      <source>Push</source>
      <translation>Kakma geçme</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Adet</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Adet</translation>
    </message>
    <message>
      <source>RSS</source>
      <translation>RSS</translation>
    </message>
    <message>
      <source>RSS: links independent, normal and centred in their zones, with the limits at ±3σ.</source>
      <translation>RSS: halkalar bağımsız, normal dağılımlı ve tolerans bölgelerinde ortalanmış; sınırlar ±3σ konumunda.</translation>
    </message>
    <message>
      <source>Ranked by a rule of thumb for cost: coarse grades and preferred fits come first.</source>
      <translation>Pratik bir maliyet kuralına göre sıralanmıştır: kaba kaliteler ve tercih edilen alıştırmalar önce gelir.</translation>
    </message>
    <message>
      <source>Read a STEP file and put its tolerances on the faces; needs no selection</source>
      <translation>Bir STEP dosyasını okur ve toleranslarını yüzeylere yerleştirir; seçim gerekmez</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Ölçüm değerleri</translation>
    </message>
    <message>
      <source>Readings: {count}, from {names}.</source>
      <translation>Ölçüm değerleri: {count}; kaynak: {names}.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Neden</translation>
    </message>
    <message>
      <source>Recognise bought parts and propose a tolerance for every mate that has none; needs no selection</source>
      <translation>Hazır parçaları tanır ve toleransı olmayan her eşleşme için tolerans önerir; seçim gerekmez</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Kaydet</translation>
    </message>
    <message>
      <source>Recorded intent: {intent}.</source>
      <translation>Kayıtlı hedef: {intent}.</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>Yenile</translation>
    </message>
    <message>
      <source>Rejects (ppm)</source>
      <translation>Ret (ppm)</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Bağıl maliyet</translation>
    </message>
    <message>
      <source>Remedy: {remedy}.</source>
      <translation>Çözüm: {remedy}.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Kaldır</translation>
    </message>
    <message>
      <source>Remove balloons</source>
      <translation>Balonları kaldır</translation>
    </message>
    <message>
      <source>Remove from the mate</source>
      <translation>Eşleşmeden kaldır</translation>
    </message>
    <message>
      <source>Remove tolerance</source>
      <translation>Toleransı kaldır</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>Yeniden aç</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Onar</translation>
    </message>
    <message>
      <source>Replace {names}?</source>
      <translation>{names} üzerine yazılsın mı?</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Rapor…</translation>
    </message>
    <message>
      <source>Required gap (mm)</source>
      <translation>İstenen açıklık (mm)</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Sonuçlar</translation>
    </message>
    <message>
      <source>Reverse all signs</source>
      <translation>Tüm işaretleri ters çevir</translation>
    </message>
    <message>
      <source>Review the list, and change any row. Nothing is written until you accept.</source>
      <translation>Listeyi gözden geçirin, istediğiniz satırı değiştirin. Kabul edene kadar hiçbir şey yazılmaz.</translation>
    </message>
    <message>
      <source>Roughness Rz (µm)</source>
      <translation>Pürüzlülük Rz (µm)</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Yol</translation>
    </message>
    <message>
      <source>Row {row} is a total and was left out.</source>
      <translation>Satır {row} bir toplam olduğu için atlandı.</translation>
    </message>
    <message>
      <source>Row {row} may be the result and no link. Delete it, or name it after its part.</source>
      <translation>Satır {row} bir halka değil, sonuç olabilir. Silin veya parçasının adını verin.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Satır {row}: {cause}</translation>
    </message>
    <message>
      <source>Rows with the same {column} are one subgroup.</source>
      <translation>{column} değeri aynı olan satırlar bir alt gruptur.</translation>
    </message>
    <message>
      <source>Rows with the same {column} are repeat readings of one part.</source>
      <translation>{column} değeri aynı olan satırlar tek parçanın tekrar ölçümleridir.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Kural</translation>
    </message>
    <message>
      <source>Run Repair.</source>
      <translation>“Onar” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Salgı</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Döner geçme</translation>
    </message>
    <message>
      <source>Running fit: {joint} turns here.</source>
      <translation>Döner geçme: {joint} burada dönüyor.</translation>
    </message>
    <message>
      <source>Safety against slip</source>
      <translation>Kayma emniyeti</translation>
    </message>
    <message>
      <source>Safety against yield</source>
      <translation>Akma emniyeti</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Örnek sayısı</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Kaydet</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Farklı kaydet</translation>
    </message>
    <message>
      <source>Save diagram…</source>
      <translation>Diyagramı kaydet…</translation>
    </message>
    <message>
      <source>Save or discard the changes first.</source>
      <translation>Önce değişiklikleri kaydedin veya atın.</translation>
    </message>
    <message>
      <source>Save these changed files too: {names}.</source>
      <translation>Değişen şu dosyaları da kaydedin: {names}.</translation>
    </message>
    <message>
      <source>Save {name} first.</source>
      <translation>Önce {name} belgesini kaydedin.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path} kaydedildi.</translation>
    </message>
    <message>
      <source>Seats</source>
      <translation>Oturma yüzeyleri</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Tohum</translation>
    </message>
    <message>
      <source>Select a hole's and a shaft's dimension, on any pages, to see their fit</source>
      <translation>Alıştırmalarını görmek için herhangi bir sayfadan bir delik ve bir mil ölçüsü seçin</translation>
    </message>
    <message>
      <source>Select a page in the tree first.</source>
      <translation>Önce ağaçtan bir sayfa seçin.</translation>
    </message>
    <message>
      <source>Select a page of the document that holds the chain.</source>
      <translation>Zinciri içeren belgenin bir sayfasını seçin.</translation>
    </message>
    <message>
      <source>Select a page to put a table of its classes and their deviations on it</source>
      <translation>Sınıflarını ve sapmalarını gösteren tabloyu yerleştirmek için bir sayfa seçin</translation>
    </message>
    <message>
      <source>Select a page to put the table of its ISO 2768 class on it</source>
      <translation>ISO 2768 sınıfının tablosunu yerleştirmek için bir sayfa seçin</translation>
    </message>
    <message>
      <source>Select a page to put the tolerances of the model's faces on its matching dimensions</source>
      <translation>Model yüzeylerinin toleranslarını ilgili ölçülere aktarmak için bir sayfa seçin</translation>
    </message>
    <message>
      <source>Select a page to state its ISO 2768 class in the title block</source>
      <translation>ISO 2768 sınıfını antette belirtmek için bir sayfa seçin</translation>
    </message>
    <message>
      <source>Select a part, then choose what it is or type its number, such as 6205.</source>
      <translation>Bir parça seçin, sonra ne olduğunu belirtin veya 6205 gibi numarasını yazın.</translation>
    </message>
    <message>
      <source>Select a row first.</source>
      <translation>Önce bir satır seçin.</translation>
    </message>
    <message>
      <source>Select circles, dimensions or a page to write the count, thread and depth of their holes</source>
      <translation>Deliklerin adedini, vida dişini ve derinliğini yazmak için daireleri, ölçüleri veya bir sayfayı seçin</translation>
    </message>
    <message>
      <source>Select circles, or two lines, in one view.</source>
      <translation>Aynı görünümde daireler veya iki çizgi seçin.</translation>
    </message>
    <message>
      <source>Select cylinders, or two opposed parallel planes of one part.</source>
      <translation>Silindirleri veya bir parçanın karşılıklı iki paralel düzlemini seçin.</translation>
    </message>
    <message>
      <source>Select dimensions of one document.</source>
      <translation>Aynı belgedeki ölçüleri seçin.</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part, then give a tolerance</source>
      <translation>Sayfadaki ölçüleri, bir daireyi veya iki çizgiyi ya da bir parçanın yüzeylerini seçin, sonra tolerans verin</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part.</source>
      <translation>Sayfadaki ölçüleri, bir daireyi veya iki çizgiyi ya da bir parçanın yüzeylerini seçin.</translation>
    </message>
    <message>
      <source>Select faces of one part.</source>
      <translation>Aynı parçanın yüzeylerini seçin.</translation>
    </message>
    <message>
      <source>Select mates of one size.</source>
      <translation>Aynı boyuttaki eşleşmeleri seçin.</translation>
    </message>
    <message>
      <source>Select one dimension, or none. For several, fill in an inspection sheet.</source>
      <translation>Tek bir ölçü seçin veya hiç seçmeyin. Birden fazlası için muayene formu doldurun.</translation>
    </message>
    <message>
      <source>Select one part.</source>
      <translation>Tek bir parça seçin.</translation>
    </message>
    <message>
      <source>Select parts or pages, or nothing, to add the dimensions, centre lines and pages that they lack</source>
      <translation>Eksik ölçüleri, eksen çizgilerini ve sayfaları eklemek için parça veya sayfa seçin ya da hiçbir şey seçmeyin</translation>
    </message>
    <message>
      <source>Select some rows first.</source>
      <translation>Önce satır seçin.</translation>
    </message>
    <message>
      <source>Select the circles or the diameter dimensions of holes.</source>
      <translation>Deliklerin dairelerini veya çap ölçülerini seçin.</translation>
    </message>
    <message>
      <source>Select the dimensions or faces whose tolerance is to go.</source>
      <translation>Toleransı kaldırılacak ölçüleri veya yüzeyleri seçin.</translation>
    </message>
    <message>
      <source>Select the rows of some dimensions first.</source>
      <translation>Önce ölçülerin satırlarını seçin.</translation>
    </message>
    <message>
      <source>Select the rows of some findings first.</source>
      <translation>Önce bulgu satırlarını seçin.</translation>
    </message>
    <message>
      <source>Select the rows of some mates first.</source>
      <translation>Önce eşleşmelerin satırlarını seçin.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap in one view, or dimensions, or toleranced faces.</source>
      <translation>Tek görünümde bir açıklığın iki kenarını veya köşe noktasını, ya da ölçüleri, ya da toleranslı yüzeyleri seçin.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap, some dimensions, a stored chain, or nothing</source>
      <translation>Bir açıklığın iki kenarını veya köşe noktasını, ölçüleri ya da kayıtlı bir zinciri seçin veya hiçbir şey seçmeyin</translation>
    </message>
    <message>
      <source>Select toleranced dimensions or faces to take their tolerance away</source>
      <translation>Toleransını kaldırmak için toleranslı ölçüleri veya yüzeyleri seçin</translation>
    </message>
    <message>
      <source>Select two dimensions, a hole's and a shaft's. In the tree, they can be on any pages.</source>
      <translation>Biri deliğe, biri mile ait iki ölçü seçin. Ağaçtan seçerken farklı sayfalarda olabilirler.</translation>
    </message>
    <message>
      <source>Select two parallel planes, or cylinders whose axes lie apart.</source>
      <translation>İki paralel düzlem veya eksenleri ayrı silindirler seçin.</translation>
    </message>
    <message>
      <source>Select two straight edges, circles or vertices of one view.</source>
      <translation>Aynı görünümden iki düz kenar, daire veya köşe noktası seçin.</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <translation>Seçmeli montaj</translation>
    </message>
    <message>
      <source>Several columns are headed {name}. Give the position of one.</source>
      <translation>Birden fazla sütunun başlığı {name}. Birinin sıra numarasını girin.</translation>
    </message>
    <message>
      <source>Several columns could hold the readings: {names}. Choose among them.</source>
      <translation>Ölçüm değerleri birden fazla sütunda olabilir: {names}. Aralarından seçin.</translation>
    </message>
    <message>
      <source>Several dimensions are labelled {name}. Use the name of one.</source>
      <translation>Birden fazla ölçünün etiketi {name}. Birinin adını kullanın.</translation>
    </message>
    <message>
      <source>Several routes join the two faces. Pick one.</source>
      <translation>İki yüzeyi birden çok yol birleştiriyor. Birini seçin.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Önem</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Mil</translation>
    </message>
    <message>
      <source>Shaft (mm)</source>
      <translation>Mil (mm)</translation>
    </message>
    <message>
      <source>Shaft bore ⌀</source>
      <translation>Mil iç ⌀</translation>
    </message>
    <message>
      <source>Shaft from (mm)</source>
      <translation>Mil en az (mm)</translation>
    </message>
    <message>
      <source>Shaft stress, von Mises</source>
      <translation>Mil gerilmesi, von Mises</translation>
    </message>
    <message>
      <source>Shaft to (mm)</source>
      <translation>Mil en çok (mm)</translation>
    </message>
    <message>
      <source>Shaft tolerance</source>
      <translation>Mil toleransı</translation>
    </message>
    <message>
      <source>Shaft {tolerance}</source>
      <translation>Mil {tolerance}</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Miller</translation>
    </message>
    <message>
      <source>Share of variance</source>
      <translation>Varyans payı</translation>
    </message>
    <message>
      <source>Share of worst case</source>
      <translation>En kötü durum payı</translation>
    </message>
    <message>
      <source>Show model tolerances</source>
      <translation>Model toleranslarını göster</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>İşaret</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Boyut</translation>
    </message>
    <message>
      <source>Size (mm)</source>
      <translation>Boyut (mm)</translation>
    </message>
    <message>
      <source>Size groups</source>
      <translation>Boyut grupları</translation>
    </message>
    <message>
      <source>Size step</source>
      <translation>Anma ölçüsü aralığı</translation>
    </message>
    <message>
      <source>Sizes (part 1)</source>
      <translation>Boyutlar (bölüm 1)</translation>
    </message>
    <message>
      <source>Sizes are shown to 0.1 µm.</source>
      <translation>Boyutlar 0,1 µm çözünürlükle gösterilir.</translation>
    </message>
    <message>
      <source>Sizes at the middle of their zones, for CAM</source>
      <translation>CAM için boyutlar tolerans ortasında</translation>
    </message>
    <message>
      <source>Slanted face</source>
      <translation>Eğik yüzey</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Kaygan geçme</translation>
    </message>
    <message>
      <source>Slot {size}</source>
      <translation>Kanal {size}</translation>
    </message>
    <message>
      <source>Slots are left to you.</source>
      <translation>Oval deliklerin değerlendirmesi size kalır.</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>En küçük</translation>
    </message>
    <message>
      <source>Some printed shaft tables give ef as −25 here; −28 agrees with EF and with the formula.</source>
      <translation>Bazı basılı mil tabloları burada ef için −25 verir; −28, EF ile ve formülle uyumludur.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Kaynak</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Alıştırma toleransı</translation>
    </message>
    <message>
      <source>Split a fit into size groups, or pair measured holes and shafts; needs no selection</source>
      <translation>Alıştırmayı boyut gruplarına ayırır veya ölçülen delik ve milleri eşler; seçim gerekmez</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Hesap tablosu</translation>
    </message>
    <message>
      <source>Stacked pair</source>
      <translation>Üst üste çift</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standart sapma</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>State the required gap first.</source>
      <translation>Önce istenen açıklığı belirtin.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>İstatistik</translation>
    </message>
    <message>
      <source>Store with the mate</source>
      <translation>Eşleşmeye kaydet</translation>
    </message>
    <message>
      <source>Straightness, flatness</source>
      <translation>Doğrusallık, düzlemsellik</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Gösterim</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Çıkar</translation>
    </message>
    <message>
      <source>Surface texture</source>
      <translation>Yüzey durumu</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Simetri</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Sistem</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tablo</translation>
    </message>
    <message>
      <source>Table value</source>
      <translation>Tablo değeri</translation>
    </message>
    <message>
      <source>Take over hand-typed tolerances and mend stale or wrongly printed ones; needs no selection</source>
      <translation>Elle yazılmış toleransları devralır, eskimiş veya yanlış yazılanları düzeltir; seçim gerekmez</translation>
    </message>
    <message>
      <source>Take {least} to {most} samples.</source>
      <translation>Örnek sayısı {least} ile {most} arasında olmalıdır.</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Tanınan tür</translation>
    </message>
    <message>
      <source>Temperature (°C)</source>
      <translation>Sıcaklık (°C)</translation>
    </message>
    <message>
      <source>The ISO 286 data of {name} is damaged. Enter it again.</source>
      <translation>{name} nesnesinin ISO 286 verileri bozuk. Yeniden girin.</translation>
    </message>
    <message>
      <source>The Tolerance panel has been closed.</source>
      <translation>“Tolerans” paneli kapatıldı.</translation>
    </message>
    <message>
      <source>The assembly check has been closed.</source>
      <translation>Montaj denetimi kapatıldı.</translation>
    </message>
    <message>
      <source>The assembly is large. Check assembly shows its mates.</source>
      <translation>Montaj büyük. Eşleşmelerini “Montajı denetle” gösterir.</translation>
    </message>
    <message>
      <source>The class and the printed deviations disagree.</source>
      <translation>Sınıf ile yazılı sapmalar uyuşmuyor.</translation>
    </message>
    <message>
      <source>The class {name} contradicts the choice of hole or shaft.</source>
      <translation>{name} sınıfı, delik veya mil seçimiyle çelişiyor.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} mean the same.</source>
      <translation>{first} ve {second} sütunları aynı anlama geliyor.</translation>
    </message>
    <message>
      <source>The datum of a run-out takes no Ⓜ or Ⓛ.</source>
      <translation>Salgı referansı Ⓜ veya Ⓛ almaz.</translation>
    </message>
    <message>
      <source>The diagram is on {page}.</source>
      <translation>Diyagram {page} sayfasında.</translation>
    </message>
    <message>
      <source>The dimension is broken or not drawn yet. Repair its references first.</source>
      <translation>Ölçü bozuk veya henüz çizilmemiş. Önce referanslarını onarın.</translation>
    </message>
    <message>
      <source>The document already holds an object {name} that FreeCAD cannot load.</source>
      <translation>Belgede FreeCAD'in yükleyemediği {name} adlı bir nesne zaten var.</translation>
    </message>
    <message>
      <source>The document has no solid part to draw.</source>
      <translation>Belgede çizilecek katı parça yok.</translation>
    </message>
    <message>
      <source>The drawing has changed meanwhile. Look at the new list.</source>
      <translation>Teknik resim bu arada değişti. Yeni listeye bakın.</translation>
    </message>
    <message>
      <source>The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.</source>
      <translation>Teknik resimde {drawn}, modelde ise {modelled} belirtilmiş ({name}). İkisini eşitleyin.</translation>
    </message>
    <message>
      <source>The drawings have no dimensions to inspect.</source>
      <translation>Teknik resimlerde muayene edilecek ölçü yok.</translation>
    </message>
    <message>
      <source>The existing note</source>
      <translation>Mevcut not</translation>
    </message>
    <message>
      <source>The face of {name} is lost. Delete {name} and tolerance the face again.</source>
      <translation>{name} nesnesinin yüzeyi kayıp. {name} nesnesini silin ve yüzeye yeniden tolerans verin.</translation>
    </message>
    <message>
      <source>The fasteners are taken to be at most {size}.</source>
      <translation>Bağlantı elemanları en çok {size} kabul edilir.</translation>
    </message>
    <message>
      <source>The feature is datum {letter} itself. Refer to another.</source>
      <translation>Unsurun kendisi {letter} referansı. Başka bir referans kullanın.</translation>
    </message>
    <message>
      <source>The file cannot be read in the encoding {name}.</source>
      <translation>Dosya {name} kodlamasıyla okunamıyor.</translation>
    </message>
    <message>
      <source>The file gives it no value.</source>
      <translation>Dosyada bunun için değer yok.</translation>
    </message>
    <message>
      <source>The file says {text}, but its model measures {size}.</source>
      <translation>Dosyada {text} yazıyor, ancak modeldeki ölçü {size}.</translation>
    </message>
    <message>
      <source>The fit rests on the general tolerance {note}.</source>
      <translation>Alıştırma {note} genel toleransına dayanıyor.</translation>
    </message>
    <message>
      <source>The format rounds the deviation {value} to {printed}.</source>
      <translation>Biçim, {value} sapmasını {printed} olarak yuvarlıyor.</translation>
    </message>
    <message>
      <source>The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.</source>
      <translation>Biçim, {value} boyutunu {printed} olarak yuvarlıyor ve sınırlarını kaydırıyor. Ondalık basamak sayısını artırın.</translation>
    </message>
    <message>
      <source>The frame names datum {letter} twice.</source>
      <translation>Çerçevede {letter} referansı iki kez geçiyor.</translation>
    </message>
    <message>
      <source>The frames of {part} have different datums.</source>
      <translation>{part} çerçevelerinin referansları farklı.</translation>
    </message>
    <message>
      <source>The gap is drawn as 0, so the longest dimension was taken to enclose the others.</source>
      <translation>Açıklık 0 olarak çizildiği için en uzun ölçünün diğerlerini kapsadığı varsayıldı.</translation>
    </message>
    <message>
      <source>The groove is {found}, but {name} has {standard} at ⌀{size}.</source>
      <translation>Kanal {found}, ancak {name}, ⌀{size} için {standard} veriyor.</translation>
    </message>
    <message>
      <source>The hole has no tolerance.</source>
      <translation>Deliğin toleransı yok.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter.</source>
      <translation>Delik, aynı harfli milin simetriğidir.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter; no Δ applies at this size and grade.</source>
      <translation>Delik, aynı harfli milin simetriğidir; bu boyut ve kalitede Δ uygulanmaz.</translation>
    </message>
    <message>
      <source>The holes of {part} have no parameter of their own. Make them {size} by hand.</source>
      <translation>{part} deliklerinin kendi parametresi yok. Bunları elle {size} yapın.</translation>
    </message>
    <message>
      <source>The hub yields.</source>
      <translation>Göbek akma sınırını aşıyor.</translation>
    </message>
    <message>
      <source>The hub's outside diameter must be greater than the size, {size} mm.</source>
      <translation>Göbeğin dış çapı anma ölçüsünden ({size} mm) büyük olmalı.</translation>
    </message>
    <message>
      <source>The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.</source>
      <translation>Ölçü aleti yeterince hassas değil: {width} {unit} tolerans için belirsizlik en çok {most} {unit} olmalıdır.</translation>
    </message>
    <message>
      <source>The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.</source>
      <translation>Kama kanalı {found} (genişlik × derinlik), ancak DIN 6885, ⌀{size} için {width} × {depth} veriyor.</translation>
    </message>
    <message>
      <source>The legs of this angle cannot be measured.</source>
      <translation>Bu açının kolları ölçülemiyor.</translation>
    </message>
    <message>
      <source>The limits of {name} are not known.</source>
      <translation>{name} için sınır ölçüleri bilinmiyor.</translation>
    </message>
    <message>
      <source>The limits {limits} are not near the size {size}.</source>
      <translation>{limits} sınırları {size} boyutuna yakın değil.</translation>
    </message>
    <message>
      <source>The list is sorted or the process drifts, so Cp and Cpk are too high. Go by Pp and Ppk.</source>
      <translation>Liste sıralanmış veya proses kayıyor; bu yüzden Cp ve Cpk olduğundan yüksek. Pp ve Ppk değerlerini esas alın.</translation>
    </message>
    <message>
      <source>The loosest pair does not carry {torque} N·m.</source>
      <translation>En gevşek çift {torque} N·m iletemiyor.</translation>
    </message>
    <message>
      <source>The loosest pair has no interference left, and carries nothing.</source>
      <translation>En gevşek çiftte sıkılık kalmıyor; hiç yük iletmez.</translation>
    </message>
    <message>
      <source>The lower limit would not be above 0. Deviations are in {unit}.</source>
      <translation>Alt sınır sıfırdan büyük olmaz. Sapmalar {unit} cinsindendir.</translation>
    </message>
    <message>
      <source>The makers' tables end below this size.</source>
      <translation>Üretici tabloları bu boyuta ulaşmıyor.</translation>
    </message>
    <message>
      <source>The margin is the clearance left round the tightest fastener in the worst case. 0 assembles.</source>
      <translation>Pay, en kötü durumda en dar bağlantı elemanının çevresinde kalan boşluktur. 0 ise monte edilir.</translation>
    </message>
    <message>
      <source>The measurement uncertainty cannot be negative.</source>
      <translation>Ölçüm belirsizliği negatif olamaz.</translation>
    </message>
    <message>
      <source>The minimum clearance must be less than the maximum.</source>
      <translation>En küçük boşluk, en büyük boşluktan küçük olmalıdır.</translation>
    </message>
    <message>
      <source>The minimum, {minimum} µm, is above the maximum, {maximum} µm.</source>
      <translation>En küçük değer ({minimum} µm), en büyük değerin ({maximum} µm) üzerinde.</translation>
    </message>
    <message>
      <source>The model has changed in the meantime. Start again.</source>
      <translation>Model bu arada değişti. Yeniden başlayın.</translation>
    </message>
    <message>
      <source>The model has the thread {name} here. Use Hole callout, or change the model.</source>
      <translation>Modelde burada {name} vida dişi var. “Delik yazısı” komutunu kullanın veya modeli değiştirin.</translation>
    </message>
    <message>
      <source>The model taps {name} here. Change its Hole feature first.</source>
      <translation>Modelde burada {name} dişi açılmış. Önce modelin Delik unsurunu değiştirin.</translation>
    </message>
    <message>
      <source>The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.</source>
      <translation>Anma ölçüleri farklı: delik {hole} mm, mil {shaft} mm.</translation>
    </message>
    <message>
      <source>The note {note} does not cover angles.</source>
      <translation>{note} notu açıları kapsamıyor.</translation>
    </message>
    <message>
      <source>The note {note} does not cover lengths.</source>
      <translation>{note} notu uzunlukları kapsamıyor.</translation>
    </message>
    <message>
      <source>The note {note} does not cover {size}.</source>
      <translation>{note} notu {size} değerini kapsamıyor.</translation>
    </message>
    <message>
      <source>The note {note} goes by the decimals that a dimension prints.</source>
      <translation>{note} notu, ölçüde yazılan ondalık basamak sayısını esas alır.</translation>
    </message>
    <message>
      <source>The number of groups must be from 1 to {most}.</source>
      <translation>Grup sayısı 1 ile {most} arasında olmalıdır.</translation>
    </message>
    <message>
      <source>The other links vary by {used} mm, which leaves nothing of the {allowed} mm allowed.</source>
      <translation>Diğer halkalar {used} mm değişiyor; izin verilen {allowed} mm değerinden geriye pay kalmıyor.</translation>
    </message>
    <message>
      <source>The page is not drawn, so its tolerances were not read. Switch Keep Updated on.</source>
      <translation>Sayfa çizilmediği için toleransları okunmadı. “Keep Updated” özelliğini açın.</translation>
    </message>
    <message>
      <source>The page is not kept updated, so it may differ from the model. Switch Keep Updated on.</source>
      <translation>Sayfa güncel tutulmadığı için modelden farklı olabilir. “Keep Updated” özelliğini açın.</translation>
    </message>
    <message>
      <source>The page states no general tolerance.</source>
      <translation>Sayfada genel tolerans belirtilmemiş.</translation>
    </message>
    <message>
      <source>The page states no general tolerance. Add one with General tolerances.</source>
      <translation>Sayfada genel tolerans belirtilmemiş. “Genel toleranslar” komutuyla ekleyin.</translation>
    </message>
    <message>
      <source>The page states {notes}. Keep one, with General tolerances.</source>
      <translation>Sayfada {notes} belirtilmiş. “Genel toleranslar” komutuyla yalnızca birini tutun.</translation>
    </message>
    <message>
      <source>The part has changed. Close this panel, and select its faces again.</source>
      <translation>Parça değişti. Bu paneli kapatıp yüzeylerini yeniden seçin.</translation>
    </message>
    <message>
      <source>The part has only {count} of these.</source>
      <translation>Parçada bunlardan yalnızca {count} tane var.</translation>
    </message>
    <message>
      <source>The part now has other features like these. Tolerance the whole pattern again.</source>
      <translation>Parçada artık bunlara benzer başka unsurlar var. Grubun tamamına yeniden tolerans verin.</translation>
    </message>
    <message>
      <source>The parts no longer lead from one face to the other. Pick the faces again.</source>
      <translation>Parçalar artık bir yüzeyden diğerine ulaşmıyor. Yüzeyleri yeniden seçin.</translation>
    </message>
    <message>
      <source>The printed deviations are those of another size.</source>
      <translation>Yazılı sapmalar başka bir boyuta ait.</translation>
    </message>
    <message>
      <source>The required minimum must be below the maximum.</source>
      <translation>İstenen en küçük değer, en büyük değerin altında olmalıdır.</translation>
    </message>
    <message>
      <source>The seed is a whole number from 0 to {most}.</source>
      <translation>Tohum, 0 ile {most} arasında bir tam sayıdır.</translation>
    </message>
    <message>
      <source>The shaft has no tolerance.</source>
      <translation>Milin toleransı yok.</translation>
    </message>
    <message>
      <source>The shaft is modelled {size} mm larger than its hole.</source>
      <translation>Mil, deliğinden {size} mm daha büyük modellenmiş.</translation>
    </message>
    <message>
      <source>The shaft is taken to be straight.</source>
      <translation>Mil doğrusal kabul edilir.</translation>
    </message>
    <message>
      <source>The shaft yields.</source>
      <translation>Mil akma sınırını aşıyor.</translation>
    </message>
    <message>
      <source>The shaft's bore must be less than the size, {size} mm.</source>
      <translation>Milin iç çapı anma ölçüsünden ({size} mm) küçük olmalı.</translation>
    </message>
    <message>
      <source>The share is an estimate from {count} pairs of parts: sizes and positions independent, normal and centred, with their limits at ±3σ.</source>
      <translation>Oran, {count} parça çiftinden tahmin edilir: boyutlar ve konumlar bağımsız, normal dağılımlı ve ortalanmış; sınırları ±3σ'da.</translation>
    </message>
    <message>
      <source>The sheet differs from the drawing at these numbers: {numbers}.</source>
      <translation>Form şu numaralarda teknik resimden farklı: {numbers}.</translation>
    </message>
    <message>
      <source>The sheet is out of date; it should read {text}. Run Repair.</source>
      <translation>Sayfa güncel değil; {text} yazmalı. “Onar” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>The sheet says {text}, but the model measures {size}. Correct one of them.</source>
      <translation>Sayfada {text} yazıyor, ancak modeldeki boyut {size}. Birini düzeltin.</translation>
    </message>
    <message>
      <source>The size must be greater than 0.</source>
      <translation>Boyut sıfırdan büyük olmalıdır.</translation>
    </message>
    <message>
      <source>The sizes differ from the model by 25.4 times: the file names a wrong unit for its tolerances.</source>
      <translation>Boyutlar modelden 25,4 kat farklı: dosya, toleransları için yanlış birim belirtiyor.</translation>
    </message>
    <message>
      <source>The smallest hole, {hole}, does not clear the largest fastener, {fastener}.</source>
      <translation>En küçük delik ({hole}), en büyük bağlantı elemanına ({fastener}) boşluk bırakmıyor.</translation>
    </message>
    <message>
      <source>The table holds no readings.</source>
      <translation>Tabloda ölçüm değeri yok.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {size} MB, {lines} lines, {columns} columns and {cells} cells.</source>
      <translation>Tablo çok büyük: sınırlar {size} MB, {lines} satır, {columns} sütun ve {cells} hücredir.</translation>
    </message>
    <message>
      <source>The table of {name} has no size {size}.</source>
      <translation>{name} tablosunda {size} boyutu yok.</translation>
    </message>
    <message>
      <source>The table's own verdict differs for: {names}.</source>
      <translation>Tablonun kendi kararı şunlarda farklı: {names}.</translation>
    </message>
    <message>
      <source>The tables of ISO 965-1 have no {name}.</source>
      <translation>ISO 965-1 tablolarında {name} yok.</translation>
    </message>
    <message>
      <source>The temperatures are removed.</source>
      <translation>Sıcaklıklar kaldırıldı.</translation>
    </message>
    <message>
      <source>The temperatures are stored.</source>
      <translation>Sıcaklıklar kaydedildi.</translation>
    </message>
    <message>
      <source>The tightest pair leaves the elastic range, where these figures do not hold.</source>
      <translation>En sıkı çift elastik bölgenin dışına çıkıyor; orada bu değerler geçerli değil.</translation>
    </message>
    <message>
      <source>The title block has no field {name}.</source>
      <translation>Antette {name} alanı yok.</translation>
    </message>
    <message>
      <source>The tolerance chain of this picture was deleted.</source>
      <translation>Bu şeklin ölçü zinciri silinmiş.</translation>
    </message>
    <message>
      <source>The tolerance is for size {typed}, but the size is {size}.</source>
      <translation>Tolerans {typed} boyutu için, ancak boyut {size}.</translation>
    </message>
    <message>
      <source>The torque needs an interference of {least} µm, and the parts stay elastic up to {most} µm.</source>
      <translation>Tork için {least} µm sıkılık gerekir; parçalar {most} µm değerine kadar elastik kalır.</translation>
    </message>
    <message>
      <source>The two edges are not parallel.</source>
      <translation>İki kenar paralel değil.</translation>
    </message>
    <message>
      <source>The two faces lie on each other, and no other route joins them.</source>
      <translation>İki yüzey üst üste ve onları birleştiren başka yol yok.</translation>
    </message>
    <message>
      <source>The two limits in {text} are equal, which leaves no tolerance.</source>
      <translation>{text} içindeki iki sınır eşit olduğu için tolerans kalmıyor.</translation>
    </message>
    <message>
      <source>The type changes: {before} at 20 °C, {after} in service.</source>
      <translation>Tür değişiyor: 20 °C'de {before}, işletmede {after}.</translation>
    </message>
    <message>
      <source>The upper deviation comes first, but {upper} is below {lower}.</source>
      <translation>Önce üst sapma yazılır, ancak {upper}, {lower} değerinden küçük.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower.</source>
      <translation>Üst sapma alt sapmadan küçük.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower. Swap them or correct a sign.</source>
      <translation>Üst sapma alt sapmadan küçük. Yerlerini değiştirin veya işareti düzeltin.</translation>
    </message>
    <message>
      <source>The upper value must be above the lower. Check their signs.</source>
      <translation>Üst değer alt değerden büyük olmalıdır. İşaretlerini kontrol edin.</translation>
    </message>
    <message>
      <source>The values of {note} are not known here.</source>
      <translation>{note} değerleri burada bilinmiyor.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true angle is {size}°.</source>
      <translation>Görünümde çarpık görünüyor; gerçek açısı {size}°.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true length is {size} mm.</source>
      <translation>Görünümde kısalmış görünüyor; gerçek uzunluğu {size} mm.</translation>
    </message>
    <message>
      <source>The widest position frames with which the parts assemble, where they need any.</source>
      <translation>Gereken yerlerde, parçaların monte edilebildiği en geniş konum çerçeveleri.</translation>
    </message>
    <message>
      <source>The width is that of the open bearing. This one may be wider.</source>
      <translation>Genişlik, açık rulmanın genişliğidir. Bu rulman daha geniş olabilir.</translation>
    </message>
    <message>
      <source>The zone is symmetric about the zero line.</source>
      <translation>Tolerans bölgesi sıfır çizgisine göre simetriktir.</translation>
    </message>
    <message>
      <source>Theoretically exact</source>
      <translation>Teorik tam</translation>
    </message>
    <message>
      <source>There is no column {name}. The table has: {names}.</source>
      <translation>{name} adlı bir sütun yok. Tablodakiler: {names}.</translation>
    </message>
    <message>
      <source>There is no datum {letter}. Put it on a face first.</source>
      <translation>{letter} referansı yok. Önce bir yüzeye yerleştirin.</translation>
    </message>
    <message>
      <source>There is no dimension {name}. The document has: {names}.</source>
      <translation>{name} adlı bir ölçü yok. Belgedekiler: {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>{path} dosyası yok.</translation>
    </message>
    <message>
      <source>There is no groove for {name}.</source>
      <translation>{name} için kanal yok.</translation>
    </message>
    <message>
      <source>There is no single object {name}.</source>
      <translation>{name} adında tek bir nesne yok.</translation>
    </message>
    <message>
      <source>There is no thread {text}. There is {examples}.</source>
      <translation>{text} diye bir vida dişi yok. Mevcut olanlar: {examples}.</translation>
    </message>
    <message>
      <source>There is nothing that Repair could mend.</source>
      <translation>“Onar” komutunun düzeltebileceği bir şey yok.</translation>
    </message>
    <message>
      <source>These classes have exactly the given limits.</source>
      <translation>Bu sınıflar tam olarak verilen sınırlara sahip.</translation>
    </message>
    <message>
      <source>These columns state another size or other limits: {names}.</source>
      <translation>Şu sütunlar başka bir boyut veya başka sınırlar belirtiyor: {names}.</translation>
    </message>
    <message>
      <source>This FreeCAD prints {value} as {printed}, in {unit} with no unit.</source>
      <translation>Bu FreeCAD, {value} değerini {unit} cinsinden ve birim belirtmeden {printed} olarak yazıyor.</translation>
    </message>
    <message>
      <source>This assumes normally distributed sizes, centred in their zones, with each tolerance equal to 6 σ.</source>
      <translation>Boyutların normal dağıldığı, tolerans bölgelerinde ortalandığı ve her toleransın 6 σ olduğu varsayılır.</translation>
    </message>
    <message>
      <source>This document has no drawing. Insert a page with TechDraw first.</source>
      <translation>Bu belgede teknik resim yok. Önce TechDraw ile bir sayfa ekleyin.</translation>
    </message>
    <message>
      <source>This equals the general tolerance, so it can be left out.</source>
      <translation>Genel toleransa eşit olduğu için yazılmayabilir.</translation>
    </message>
    <message>
      <source>This hole callout measures no hole. Attach it to its edge again, or delete it.</source>
      <translation>Bu delik yazısı hiçbir deliği ölçmüyor. Kenarına yeniden bağlayın veya silin.</translation>
    </message>
    <message>
      <source>This is datum {letter}, and frames refer to it.</source>
      <translation>Bu, {letter} referansı ve onu kullanan çerçeveler var.</translation>
    </message>
    <message>
      <source>This is how far {first} reaches beyond {second}, not a gap between them.</source>
      <translation>Bu, {first} parçasının {second} parçasını ne kadar aştığıdır; aralarındaki bir boşluk değildir.</translation>
    </message>
    <message>
      <source>This is no inspection sheet. For the readings of one size, give the size and its tolerance.</source>
      <translation>Bu bir muayene formu değil. Bir partinin ölçüm değerleri için boyutu ve toleransını girin.</translation>
    </message>
    <message>
      <source>This is no text file. Save the table as CSV.</source>
      <translation>Bu bir metin dosyası değil. Tabloyu CSV olarak kaydedin.</translation>
    </message>
    <message>
      <source>This is too rough for a size tolerance of {width} µm. About {name} {value} would suit it.</source>
      <translation>{width} µm boyut toleransı için fazla pürüzlü. Yaklaşık {name} {value} uygun olur.</translation>
    </message>
    <message>
      <source>This page states {note}, others {other}. Make them agree, unless that is meant.</source>
      <translation>Bu sayfada {note}, diğerlerinde {other} belirtilmiş. Bilerek yapılmadıysa bunları eşitleyin.</translation>
    </message>
    <message>
      <source>This part is</source>
      <translation>Bu parça</translation>
    </message>
    <message>
      <source>This row can only be accepted or left out.</source>
      <translation>Bu satır yalnızca kabul edilebilir veya atlanabilir.</translation>
    </message>
    <message>
      <source>This table or picture is out of date. Run Repair.</source>
      <translation>Bu tablo veya şekil güncel değil. “Onar” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>Thread gauge {name}</source>
      <translation>Vida mastarı {name}</translation>
    </message>
    <message>
      <source>Thread {name}</source>
      <translation>Vida dişi {name}</translation>
    </message>
    <message>
      <source>Thread {name}, pitch {pitch} mm</source>
      <translation>Vida dişi {name}, adım {pitch} mm</translation>
    </message>
    <message>
      <source>Tick the parts to export.</source>
      <translation>Dışa aktarılacak parçaları işaretleyin.</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>Sıkı çakma geçme</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerans</translation>
    </message>
    <message>
      <source>Tolerance chain</source>
      <translation>Ölçü zinciri</translation>
    </message>
    <message>
      <source>Tolerance unit</source>
      <translation>Tolerans birimi</translation>
    </message>
    <message>
      <source>Tolerances on the model: {count}.</source>
      <translation>Modeldeki toleranslar: {count}.</translation>
    </message>
    <message>
      <source>Too loose (µm)</source>
      <translation>Fazla gevşek (µm)</translation>
    </message>
    <message>
      <source>Too tight (µm)</source>
      <translation>Fazla sıkı (µm)</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Tork</translation>
    </message>
    <message>
      <source>Torque (N·m)</source>
      <translation>Tork (N·m)</translation>
    </message>
    <message>
      <source>Treat as</source>
      <translation>Türünü belirle</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Type a size with its tolerance, such as 35 j6 or 20 +0/-0.1.</source>
      <translation>Toleransıyla birlikte bir boyut yazın; örneğin 35 j6 veya 20 +0/-0.1.</translation>
    </message>
    <message>
      <source>Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0.</source>
      <translation>H7, H7/g6, ±0.1 veya +0.2/0 gibi bir tolerans yazın.</translation>
    </message>
    <message>
      <source>Type the first link, or select on the drawing and press From selection.</source>
      <translation>İlk halkayı yazın veya teknik resimde seçim yapıp “Seçimden” düğmesine basın.</translation>
    </message>
    <message>
      <source>Type the least and the most that you can accept.</source>
      <translation>Kabul edebileceğiniz en küçük ve en büyük değeri yazın.</translation>
    </message>
    <message>
      <source>Type the range of clearance. An interference is negative.</source>
      <translation>Boşluk aralığını yazın. Sıkılık negatif yazılır.</translation>
    </message>
    <message>
      <source>Type the size with its tolerance, such as 20 h11.</source>
      <translation>Boyutu toleransıyla birlikte yazın; örneğin 20 h11.</translation>
    </message>
    <message>
      <source>Typical for: {uses}.</source>
      <translation>Tipik kullanım: {uses}.</translation>
    </message>
    <message>
      <source>UCL</source>
      <translation>ÜKS</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Belirsizlik</translation>
    </message>
    <message>
      <source>Under Press fit, type the joint's length and the hub's outside diameter.</source>
      <translation>“Pres geçme” altında geçme boyunu ve göbeğin dış çapını yazın.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Birim</translation>
    </message>
    <message>
      <source>Unjudged faces: {count}.</source>
      <translation>Değerlendirilmeyen yüzeyler: {count}.</translation>
    </message>
    <message>
      <source>Updating</source>
      <translation>Güncelleme</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Üst sapma</translation>
    </message>
    <message>
      <source>Upper (µm)</source>
      <translation>Üst sapma (µm)</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Üst sınır</translation>
    </message>
    <message>
      <source>Use this fit</source>
      <translation>Bu alıştırmayı kullan</translation>
    </message>
    <message>
      <source>Usual processes</source>
      <translation>Yaygın yöntemler</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Değer</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Karar</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Uyarılar</translation>
    </message>
    <message>
      <source>What is meant</source>
      <translation>Kastedilen</translation>
    </message>
    <message>
      <source>What it was linked to is deleted, or in a file that is not open.</source>
      <translation>Bağlı olduğu nesne silinmiş veya açık olmayan bir dosyada.</translation>
    </message>
    <message>
      <source>What {name} links to is missing, so the check is incomplete.</source>
      <translation>{name} bağlantısının hedefi bulunamadığı için denetim eksik kaldı.</translation>
    </message>
    <message>
      <source>What {name} links to is missing.</source>
      <translation>{name} bağlantısının hedefi bulunamadı.</translation>
    </message>
    <message>
      <source>When this is off, a change of size leaves old deviations on the sheet until you run Repair.</source>
      <translation>Bu kapalıyken boyut değişirse, “Onar” komutunu çalıştırana kadar sayfada eski sapmalar kalır.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Neden</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Genişlik</translation>
    </message>
    <message>
      <source>Width of a parallel key (DIN 6885).</source>
      <translation>Paralel kama genişliği (DIN 6885).</translation>
    </message>
    <message>
      <source>Width {size}</source>
      <translation>Genişlik {size}</translation>
    </message>
    <message>
      <source>With fewer than {count} parts, the indices are rough.</source>
      <translation>{count} parçadan azıyla indeksler yaklaşıktır.</translation>
    </message>
    <message>
      <source>With interference</source>
      <translation>Sıkılık oranı</translation>
    </message>
    <message>
      <source>With the other part at 20 °C, the tightest pair then has {play} µm of play (1 µm for each mm of size).</source>
      <translation>Karşı parça 20 °C'deyken en sıkı çiftte {play} µm boşluk olur (boyutun her mm'si için 1 µm).</translation>
    </message>
    <message>
      <source>With the zone of {name} moved: IT{grade}</source>
      <translation>{name} tolerans bölgesi kaydırılınca: IT{grade}</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Hesap adımları</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>En kötü durum</translation>
    </message>
    <message>
      <source>Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C.</source>
      <translation>En kötü durum: her halka en elverişsiz sınırında. Parçalar rijit ve 20 °C'dedir.</translation>
    </message>
    <message>
      <source>Write in</source>
      <translation>Yazılacak yer</translation>
    </message>
    <message>
      <source>Write parts as STEP AP242 files with their tolerances; select parts, or nothing for all</source>
      <translation>Parçaları toleranslarıyla STEP AP242 dosyaları olarak yazar; parça seçin veya tümü için hiçbir şey seçmeyin</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Yazılanlar</translation>
    </message>
    <message>
      <source>Yield strength (MPa)</source>
      <translation>Akma dayanımı (MPa)</translation>
    </message>
    <message>
      <source>Your choice.</source>
      <translation>Sizin seçiminiz.</translation>
    </message>
    <message>
      <source>a looser fit</source>
      <translation>daha boşluklu bir alıştırma</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>alüminyum</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>açı</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>açısallık</translation>
    </message>
    <message>
      <source>any process</source>
      <translation>her yöntem</translation>
    </message>
    <message>
      <source>area</source>
      <translation>alan</translation>
    </message>
    <message>
      <source>as you said</source>
      <translation>belirttiğiniz gibi</translation>
    </message>
    <message>
      <source>austenitic stainless steel</source>
      <translation>östenitik paslanmaz çelik</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>otomatik</translation>
    </message>
    <message>
      <source>bearing</source>
      <translation>rulman</translation>
    </message>
    <message>
      <source>bonus from size {number}</source>
      <translation>{number} boyutundan bonus</translation>
    </message>
    <message>
      <source>bought part</source>
      <translation>hazır parça</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>pirinç</translation>
    </message>
    <message>
      <source>broken edge</source>
      <translation>kırılmış kenar</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>bronz</translation>
    </message>
    <message>
      <source>bronze rims, bushes, coupling hubs</source>
      <translation>bronz çemberler, burçlar, kaplin göbekleri</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>elle</translation>
    </message>
    <message>
      <source>by hand, oiled</source>
      <translation>elle, yağlanmış olarak</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>adına göre</translation>
    </message>
    <message>
      <source>by its sizes alone</source>
      <translation>yalnızca boyutlarına göre</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>dökme demir</translation>
    </message>
    <message>
      <source>choose a name that ends in {names}</source>
      <translation>{names} ile biten bir ad seçin</translation>
    </message>
    <message>
      <source>circular run-out</source>
      <translation>dairesel salgı</translation>
    </message>
    <message>
      <source>class</source>
      <translation>sınıf</translation>
    </message>
    <message>
      <source>class, or deviations in mm</source>
      <translation>sınıf veya sapmalar (mm)</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>boşluklu alıştırma</translation>
    </message>
    <message>
      <source>close key fit</source>
      <translation>sıkı kama geçmesi</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>kaba</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>eş eksenlilik</translation>
    </message>
    <message>
      <source>coaxiality {zone}</source>
      <translation>eş eksenlilik {zone}</translation>
    </message>
    <message>
      <source>complete</source>
      <translation>tam</translation>
    </message>
    <message>
      <source>cone</source>
      <translation>koni</translation>
    </message>
    <message>
      <source>curved surface</source>
      <translation>eğri yüzey</translation>
    </message>
    <message>
      <source>cylinder</source>
      <translation>silindir</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>silindirik taşlama</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>silindiriklik</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>referans</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>ölçü</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>silindirik pim</translation>
    </message>
    <message>
      <source>drilled together at assembly</source>
      <translation>montajda birlikte delinir</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>delme</translation>
    </message>
    <message>
      <source>error</source>
      <translation>hata</translation>
    </message>
    <message>
      <source>explicit</source>
      <translation>doğrudan</translation>
    </message>
    <message>
      <source>face</source>
      <translation>yüzey</translation>
    </message>
    <message>
      <source>face lost</source>
      <translation>yüzey kayıp</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>uygun değil</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>geçmedi</translation>
    </message>
    <message>
      <source>fewest for the range</source>
      <translation>aralık için en az</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>ince</translation>
    </message>
    <message>
      <source>finer than usual processes reach</source>
      <translation>yaygın yöntemlerle ulaşılamayacak kadar ince</translation>
    </message>
    <message>
      <source>first choice</source>
      <translation>ilk tercih</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>düzlemsellik</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>yasak</translation>
    </message>
    <message>
      <source>force or shrink</source>
      <translation>pres veya sıcak geçme</translation>
    </message>
    <message>
      <source>forging, casting or rolling</source>
      <translation>dövme, döküm veya haddeleme</translation>
    </message>
    <message>
      <source>free key fit</source>
      <translation>serbest kama geçmesi</translation>
    </message>
    <message>
      <source>general</source>
      <translation>genel</translation>
    </message>
    <message>
      <source>given twice</source>
      <translation>iki kez verilmiş</translation>
    </message>
    <message>
      <source>good</source>
      <translation>uygun</translation>
    </message>
    <message>
      <source>hand hammer; torque needs a key</source>
      <translation>el çekiciyle; tork için kama gerekir</translation>
    </message>
    <message>
      <source>heavy hammer; torque needs a key</source>
      <translation>ağır çekiçle; tork için kama gerekir</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>ağır yük</translation>
    </message>
    <message>
      <source>hinge pins, spacers, linkages</source>
      <translation>menteşe pimleri, ara parçalar, kol mekanizmaları</translation>
    </message>
    <message>
      <source>hint</source>
      <translation>ipucu</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>delik</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>normal delik ve normal mil sistemi</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>normal delik sistemi</translation>
    </message>
    <message>
      <source>hole or shaft</source>
      <translation>delik veya mil</translation>
    </message>
    <message>
      <source>hole pattern</source>
      <translation>delik grubu</translation>
    </message>
    <message>
      <source>hubs, flywheels and flanges that carry torque by friction</source>
      <translation>torku sürtünmeyle ileten göbekler, volanlar ve flanşlar</translation>
    </message>
    <message>
      <source>idler pulleys, farm machinery, long shafts</source>
      <translation>avare kasnaklar, tarım makineleri, uzun miller</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>eksik</translation>
    </message>
    <message>
      <source>inner ring turns</source>
      <translation>iç bilezik dönüyor</translation>
    </message>
    <message>
      <source>inner ring turns, unless the shaft is grounded</source>
      <translation>mil sabit değilse iç bilezik dönüyor</translation>
    </message>
    <message>
      <source>inner rings of bearings, pulleys, brake discs</source>
      <translation>rulman iç bilezikleri, kasnaklar, fren diskleri</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>sıkı alıştırma</translation>
    </message>
    <message>
      <source>internal grinding</source>
      <translation>delik taşlama</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>salt okunur</translation>
    </message>
    <message>
      <source>it must be a file in an existing folder</source>
      <translation>var olan bir klasördeki bir dosya olmalı</translation>
    </message>
    <message>
      <source>k has one column for IT4 to IT7 and another for all other grades.</source>
      <translation>k harfinin IT4–IT7 için bir sütunu, diğer tüm kaliteler için başka bir sütunu vardır.</translation>
    </message>
    <message>
      <source>lapping</source>
      <translation>lepleme</translation>
    </message>
    <message>
      <source>left over</source>
      <translation>artan</translation>
    </message>
    <message>
      <source>length</source>
      <translation>uzunluk</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>hafif yük</translation>
    </message>
    <message>
      <source>line profile</source>
      <translation>çizgi profili</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>satır {line}</translation>
    </message>
    <message>
      <source>linear size</source>
      <translation>doğrusal ölçü</translation>
    </message>
    <message>
      <source>load direction varies</source>
      <translation>yük yönü değişken</translation>
    </message>
    <message>
      <source>locational clearance</source>
      <translation>boşluklu merkezleme</translation>
    </message>
    <message>
      <source>locational interference</source>
      <translation>sıkı merkezleme</translation>
    </message>
    <message>
      <source>locational transition</source>
      <translation>geçişli merkezleme</translation>
    </message>
    <message>
      <source>made part</source>
      <translation>imal edilen parça</translation>
    </message>
    <message>
      <source>mallet or hand; torque needs a key</source>
      <translation>tokmakla veya elle; tork için kama gerekir</translation>
    </message>
    <message>
      <source>maximum</source>
      <translation>en çok</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>orta</translation>
    </message>
    <message>
      <source>milling</source>
      <translation>frezeleme</translation>
    </message>
    <message>
      <source>minimum</source>
      <translation>en az</translation>
    </message>
    <message>
      <source>neither hole nor shaft basis</source>
      <translation>ne normal delik ne normal mil sistemi</translation>
    </message>
    <message>
      <source>no</source>
      <translation>hayır</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>konum yok</translation>
    </message>
    <message>
      <source>no size</source>
      <translation>boyut yok</translation>
    </message>
    <message>
      <source>no size for a bonus</source>
      <translation>bonus için boyut yok</translation>
    </message>
    <message>
      <source>none</source>
      <translation>yok</translation>
    </message>
    <message>
      <source>none; this grade is taken from the table alone</source>
      <translation>yok; bu kalite yalnızca tablodan alınır</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>normal key fit</source>
      <translation>normal kama geçmesi</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>normal yük</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>denetlenmedi</translation>
    </message>
    <message>
      <source>not in its view</source>
      <translation>görünümünde yok</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>değerlendirilmedi</translation>
    </message>
    <message>
      <source>other</source>
      <translation>diğer</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>ulaşılamaz</translation>
    </message>
    <message>
      <source>out of reach, even with liquid nitrogen</source>
      <translation>sıvı azotla bile ulaşılamaz</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>tolerans dışı</translation>
    </message>
    <message>
      <source>outer ring turns</source>
      <translation>dış bilezik dönüyor</translation>
    </message>
    <message>
      <source>over {over} up to {upto} mm</source>
      <translation>{over} üzeri, {upto} mm'ye kadar</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>çakışma</translation>
    </message>
    <message>
      <source>parallel key</source>
      <translation>paralel kama</translation>
    </message>
    <message>
      <source>parallelism</source>
      <translation>paralellik</translation>
    </message>
    <message>
      <source>parts that are often removed, outer rings of bearings</source>
      <translation>sık sökülen parçalar, rulman dış bilezikleri</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>uygun</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>geçti</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>diklik</translation>
    </message>
    <message>
      <source>plain bearings, crankshafts</source>
      <translation>kaymalı yataklar, krank milleri</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>düzlem</translation>
    </message>
    <message>
      <source>planing of flats</source>
      <translation>düz yüzeylerde planyalama</translation>
    </message>
    <message>
      <source>position</source>
      <translation>konum</translation>
    </message>
    <message>
      <source>press</source>
      <translation>presle</translation>
    </message>
    <message>
      <source>press or heavy hammer; torque needs a key</source>
      <translation>presle veya ağır çekiçle; tork için kama gerekir</translation>
    </message>
    <message>
      <source>press, heat or cold</source>
      <translation>presle, ısıtarak veya soğutarak</translation>
    </message>
    <message>
      <source>pulleys and gears that are mounted once</source>
      <translation>bir kez takılan kasnaklar ve dişliler</translation>
    </message>
    <message>
      <source>quills, guide columns, centring spigots</source>
      <translation>pinoller, kılavuz kolonları, merkezleme faturaları</translation>
    </message>
    <message>
      <source>range of clearance</source>
      <translation>boşluk aralığı</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>raybalama</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>yardımcı ölçü</translation>
    </message>
    <message>
      <source>required</source>
      <translation>zorunlu</translation>
    </message>
    <message>
      <source>retaining ring</source>
      <translation>emniyet segmanı</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>yeniden işleme</translation>
    </message>
    <message>
      <source>rotors, pinions</source>
      <translation>rotorlar, pinyonlar</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>dairesellik</translation>
    </message>
    <message>
      <source>running or sliding</source>
      <translation>döner veya kaygan geçme</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>hurda</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>cıvata</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>mil</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>normal mil sistemi</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>mil keçesi</translation>
    </message>
    <message>
      <source>shafts in several bearings</source>
      <translation>çok yataklı miller</translation>
    </message>
    <message>
      <source>shock load</source>
      <translation>darbeli yük</translation>
    </message>
    <message>
      <source>sliding gears, precise guides</source>
      <translation>kayar dişliler, hassas kılavuzlar</translation>
    </message>
    <message>
      <source>slot</source>
      <translation>kanal</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>küre</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>standart</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>çelik</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>doğrusallık</translation>
    </message>
    <message>
      <source>surface grinding of flats</source>
      <translation>düz yüzeylerde satıh taşlama</translation>
    </message>
    <message>
      <source>surface profile</source>
      <translation>yüzey profili</translation>
    </message>
    <message>
      <source>surface texture</source>
      <translation>yüzey durumu</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>simetri</translation>
    </message>
    <message>
      <source>theoretically exact</source>
      <translation>teorik tam</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>vida dişi</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>titanyum</translation>
    </message>
    <message>
      <source>total run-out</source>
      <translation>toplam salgı</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>geçiş alıştırması</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>üçgen</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>tornalama</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>karar verilemedi</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>düzgün</translation>
    </message>
    <message>
      <source>unjudged</source>
      <translation>değerlendirilmedi</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>çok kaba</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>uyarı</translation>
    </message>
    <message>
      <source>width</source>
      <translation>genişlik</translation>
    </message>
    <message>
      <source>x and y from the exact place</source>
      <translation>teorik tam konumdan x ve y</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>evet</translation>
    </message>
    <message>
      <source>{fastener} meets no hole in {part}.</source>
      <translation>{fastener}, {part} içinde hiçbir deliğe denk gelmiyor.</translation>
    </message>
    <message>
      <source>{first} and {second}, {holes}:</source>
      <translation>{first} ve {second}, {holes}:</translation>
    </message>
    <message>
      <source>{fit} has no interference, so it is no press fit.</source>
      <translation>{fit} alıştırmasında sıkılık yok; bu yüzden pres geçme değil.</translation>
    </message>
    <message>
      <source>{holes} drilled together with {part} at assembly</source>
      <translation>{holes} montajda {part} ile birlikte delinecek</translation>
    </message>
    <message>
      <source>{joint} is meant to move, but the interference reaches {size} µm.</source>
      <translation>{joint} hareketli olmalı, ancak sıkılık {size} µm değerine ulaşıyor.</translation>
    </message>
    <message>
      <source>{letter} exists only in grades {grades}</source>
      <translation>{letter} yalnızca {grades} kalitelerinde vardır</translation>
    </message>
    <message>
      <source>{method}: the gap is {min} to {max} mm.</source>
      <translation>{method}: açıklık {min} ile {max} mm arasında.</translation>
    </message>
    <message>
      <source>{method}: the limits that {name} must have</source>
      <translation>{method}: {name} için gereken sınırlar</translation>
    </message>
    <message>
      <source>{min} to {max} mm</source>
      <translation>{min} ile {max} mm arası</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.</source>
      <translation>{size} mm için {name} değeri {right}, ancak sayfada {wrong} yazıyor. “Onar” komutunu çalıştırın.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.</source>
      <translation>{name}, {size} mm için {right} verir; {wrong} değil. İkisini birden değil, yalnızca birini yazın.</translation>
    </message>
    <message>
      <source>{name} can take no hole callout.</source>
      <translation>{name} delik yazısı alamaz.</translation>
    </message>
    <message>
      <source>{name} does not have the shape and sizes of {text}.</source>
      <translation>{name}, {text} ile aynı biçim ve boyutlarda değil.</translation>
    </message>
    <message>
      <source>{name} drawing</source>
      <translation>{name} teknik resmi</translation>
    </message>
    <message>
      <source>{name} ends at {size} mm</source>
      <translation>{name}, {size} mm değerinde biter</translation>
    </message>
    <message>
      <source>{name} failed to recompute.</source>
      <translation>{name} yeniden hesaplanamadı.</translation>
    </message>
    <message>
      <source>{name} gives this place a ± tolerance too. Make it theoretically exact, with Tolerance.</source>
      <translation>{name} bu konuma ayrıca ± tolerans veriyor. “Tolerans” ile teorik tam ölçü yapın.</translation>
    </message>
    <message>
      <source>{name} has more than {count} faces, which is refused.</source>
      <translation>{name}, {count} yüzey sınırını aştığı için reddedildi.</translation>
    </message>
    <message>
      <source>{name} has no dimension that could take the limits.</source>
      <translation>{name} için sınırların yazılabileceği bir ölçü yok.</translation>
    </message>
    <message>
      <source>{name} has no limits, and no frame takes their place.</source>
      <translation>{name} için sınır ölçüsü de onun yerini tutan bir çerçeve de yok.</translation>
    </message>
    <message>
      <source>{name} has no {face}.</source>
      <translation>{name} içinde {face} yok.</translation>
    </message>
    <message>
      <source>{name} has only the general tolerance {note}.</source>
      <translation>{name} yalnızca {note} genel toleransına sahip.</translation>
    </message>
    <message>
      <source>{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.</source>
      <translation>{name}, {number} rulmanının boyutlarında. Rulmansa bunu “Alıştırma öner” içinde belirtin.</translation>
    </message>
    <message>
      <source>{name} is a fit. For one of its parts, write {name} hole or {name} shaft.</source>
      <translation>{name} bir alıştırma. Delik için {name} hole, mil için {name} shaft yazın.</translation>
    </message>
    <message>
      <source>{name} is a hole class; a shaft takes small letters, such as g6.</source>
      <translation>{name} bir delik sınıfıdır; mil için g6 gibi küçük harf kullanılır.</translation>
    </message>
    <message>
      <source>{name} is a radius. A fit needs diameters or widths.</source>
      <translation>{name} bir yarıçap. Alıştırma için çap veya genişlik gerekir.</translation>
    </message>
    <message>
      <source>{name} is a shaft class; a hole takes capitals, such as H7.</source>
      <translation>{name} bir mil sınıfıdır; delik için H7 gibi büyük harf kullanılır.</translation>
    </message>
    <message>
      <source>{name} is an angle; it can only be made a reference.</source>
      <translation>{name} bir açı; yalnızca yardımcı ölçü yapılabilir.</translation>
    </message>
    <message>
      <source>{name} is an earlier step of its body. Select the finished part.</source>
      <translation>{name}, gövdesinin önceki bir adımı. Bitmiş parçayı seçin.</translation>
    </message>
    <message>
      <source>{name} is an external thread, but this is a hole.</source>
      <translation>{name} bir dış vida, ancak bu bir delik.</translation>
    </message>
    <message>
      <source>{name} is an internal thread, but this is a shaft.</source>
      <translation>{name} bir iç vida, ancak bu bir mil.</translation>
    </message>
    <message>
      <source>{name} is for sizes over {over} up to {upto} in, but the size is {size} in.</source>
      <translation>{name}, {over} üzeri ve {upto} inçe kadar boyutlar içindir; ancak boyut {size} inç.</translation>
    </message>
    <message>
      <source>{name} is hidden and in no assembly, so it was left out.</source>
      <translation>{name} gizli olduğu ve hiçbir montajda yer almadığı için atlandı.</translation>
    </message>
    <message>
      <source>{name} is in another document. Save both documents first.</source>
      <translation>{name} başka bir belgede. Önce iki belgeyi de kaydedin.</translation>
    </message>
    <message>
      <source>{name} is in the chain twice, so both links would change. Use a common grade.</source>
      <translation>{name} zincirde iki kez geçtiği için iki halka da değişir. Ortak bir kalite kullanın.</translation>
    </message>
    <message>
      <source>{name} is known by its designation only; ISO 965 is for M threads.</source>
      <translation>{name} yalnızca gösterimiyle biliniyor; ISO 965, M vidalar içindir.</translation>
    </message>
    <message>
      <source>{name} is no single part.</source>
      <translation>{name} tek bir parça değil.</translation>
    </message>
    <message>
      <source>{name} is not a TechDraw dimension.</source>
      <translation>{name} bir TechDraw ölçüsü değil.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits.</source>
      <translation>{name} iki sınırı olan bir uzunluk değil.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits. Use an inspection sheet.</source>
      <translation>{name} iki sınırı olan bir uzunluk değil. Muayene formu kullanın.</translation>
    </message>
    <message>
      <source>{name} is not the one for ⌀{size}.</source>
      <translation>{name}, ⌀{size} için uygun değil.</translation>
    </message>
    <message>
      <source>{name} is placed more than once. Pick the face on one of its links.</source>
      <translation>{name} birden çok kez yerleştirilmiş. Yüzeyi bağlantılarından birinde seçin.</translation>
    </message>
    <message>
      <source>{name} keeps {count} decimals: with fewer it would print another size.</source>
      <translation>{name}, {count} ondalık basamağı koruyor: daha azıyla başka bir boyut yazardı.</translation>
    </message>
    <message>
      <source>{name} may be a thread or a class here. Choose one.</source>
      <translation>{name} burada vida dişi de sınıf da olabilir. Birini seçin.</translation>
    </message>
    <message>
      <source>{name} must be from {low} to {high}.</source>
      <translation>{name}, {low} ile {high} arasında olmalı.</translation>
    </message>
    <message>
      <source>{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.</source>
      <translation>{name} için ⌀{size} değil, yaklaşık ⌀{hole} delik veya ⌀{shaft} mil gerekir.</translation>
    </message>
    <message>
      <source>{name} needs a size over 0 up to {limit} mm to take a grade.</source>
      <translation>Kalite verilebilmesi için {name} boyutu sıfırdan büyük ve en çok {limit} mm olmalıdır.</translation>
    </message>
    <message>
      <source>{name} needs a Δ value, and ISO 286 gives none finer than IT3</source>
      <translation>{name} için bir Δ değeri gerekir, ancak ISO 286 bunu IT3'ten ince kaliteler için vermez</translation>
    </message>
    <message>
      <source>{name} needs its links in IT{grade}.</source>
      <translation>{name} için halkalar IT{grade} olmalı.</translation>
    </message>
    <message>
      <source>{name} starts above {size} mm</source>
      <translation>{name}, {size} mm üzerinde başlar</translation>
    </message>
    <message>
      <source>{name} states a general tolerance that cannot be rewritten. Change it there.</source>
      <translation>{name} yeniden yazılamayan bir genel tolerans belirtiyor. Onu orada değiştirin.</translation>
    </message>
    <message>
      <source>{name} states a pair of classes, so it takes no deviations.</source>
      <translation>{name} bir sınıf çifti belirttiği için sapma alamaz.</translation>
    </message>
    <message>
      <source>{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.</source>
      <translation>{name} daha yeni bir ISO 286 çalışma tezgâhıyla yazıldığı için olduğu gibi bırakıldı. Eklentiyi güncelleyin.</translation>
    </message>
    <message>
      <source>{name} would have to be negative. Check the signs.</source>
      <translation>{name} negatif olmak zorunda kalır. İşaretleri kontrol edin.</translation>
    </message>
    <message>
      <source>{name} would measure something else at another scale.</source>
      <translation>{name} başka bir ölçekte başka bir şeyi ölçerdi.</translation>
    </message>
    <message>
      <source>{other} gives the same feature {text}. Keep one of the two tolerances.</source>
      <translation>{other} aynı unsura {text} toleransını veriyor. İki toleranstan yalnızca birini tutun.</translation>
    </message>
    <message>
      <source>{page} does not say that holes are drilled together. Record that again.</source>
      <translation>{page} sayfasında deliklerin birlikte delineceği yazmıyor. Bunu yeniden kaydedin.</translation>
    </message>
    <message>
      <source>{path} holds no solids, or it is damaged.</source>
      <translation>{path} katı içermiyor veya bozuk.</translation>
    </message>
    <message>
      <source>{path} is circular: #{number} contains itself.</source>
      <translation>{path} döngüsel: #{number} kendini içeriyor.</translation>
    </message>
    <message>
      <source>{path} is larger than 500 MB, which is refused.</source>
      <translation>{path} 500 MB sınırını aştığı için reddedildi.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {count} dimensions on {pages} cannot be checked.</source>
      <translation>{path} bulunamadı veya bağlı parçayı içermiyor; bu yüzden {pages} üzerindeki {count} ölçü denetlenemiyor.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {names} cannot be checked.</source>
      <translation>{path} bulunamadı veya bağlı parçayı içermiyor; bu yüzden {names} denetlenemiyor.</translation>
    </message>
    <message>
      <source>{path} is nested too deeply, which is refused.</source>
      <translation>{path} çok derin iç içe olduğu için reddedildi.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or it is damaged.</source>
      <translation>{path} bir FreeCAD belgesi değil veya bozuk.</translation>
    </message>
    <message>
      <source>{path} is not a STEP file, or it is damaged.</source>
      <translation>{path} bir STEP dosyası değil veya bozuk.</translation>
    </message>
    <message>
      <source>{path} is not an .xlsx workbook, or it is damaged.</source>
      <translation>{path} bir .xlsx çalışma kitabı değil veya bozuk.</translation>
    </message>
    <message>
      <source>{path} is only partly loaded. Open it first.</source>
      <translation>{path} yalnızca kısmen yüklü. Önce dosyayı açın.</translation>
    </message>
    <message>
      <source>{path} is read-only, so nothing was changed.</source>
      <translation>{path} salt okunur olduğu için hiçbir şey değiştirilmedi.</translation>
    </message>
    <message>
      <source>{path} is the input file, which is never changed. Choose another.</source>
      <translation>{path} girdi dosyasıdır ve asla değiştirilmez. Başka bir dosya seçin.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than 4 GiB, which is refused.</source>
      <translation>{path} açıldığında 4 GiB sınırını aştığı için reddedildi.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest class is {first}.</source>
      <translation>{reason}; {size} mm için en yakın sınıf: {first}.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest classes are {first} and {second}.</source>
      <translation>{reason}; {size} mm için en yakın sınıflar: {first} ve {second}.</translation>
    </message>
    <message>
      <source>{shaft} in {hole}, {size}: {problem}</source>
      <translation>{hole} içinde {shaft}, {size}: {problem}</translation>
    </message>
    <message>
      <source>{size} holes</source>
      <translation>{size} delikler</translation>
    </message>
    <message>
      <source>{size} mm, clearance {minimum} to {maximum} µm</source>
      <translation>{size} mm, boşluk {minimum} ile {maximum} µm arası</translation>
    </message>
    <message>
      <source>{text} asks at least as much, so this adds nothing.</source>
      <translation>{text} en az bu kadarını istiyor; bu yüzden bunun bir katkısı yok.</translation>
    </message>
    <message>
      <source>{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.</source>
      <translation>{text} bir bölgenin genişliği olamaz. Yalnızca Ⓜ veya Ⓛ ile 0 olabilir.</translation>
    </message>
    <message>
      <source>{text} does not give two limits.</source>
      <translation>{text} iki sınır vermiyor.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 +0.021/0.</source>
      <translation>{text} boyut içermiyor. 25 +0.021/0 gibi yazın.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 H7.</source>
      <translation>{text} boyut içermiyor. 25 H7 gibi yazın.</translation>
    </message>
    <message>
      <source>{text} is a size, not a tolerance such as H7 or ±0.1.</source>
      <translation>{text} bir boyut; H7 veya ±0.1 gibi bir tolerans değil.</translation>
    </message>
    <message>
      <source>{text} is neither a number nor one of: {names}.</source>
      <translation>{text} ne bir sayı ne de şunlardan biri: {names}.</translation>
    </message>
    <message>
      <source>{text} is no class of this thread. Write it like {examples}.</source>
      <translation>{text} bu vida dişinin bir sınıfı değil. {examples} gibi yazın.</translation>
    </message>
    <message>
      <source>{text} is no datum. Write one letter, such as A.</source>
      <translation>{text} bir referans değil. A gibi tek bir harf yazın.</translation>
    </message>
    <message>
      <source>{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.</source>
      <translation>{text} bir alıştırma değil: H7/g6 gibi, önce büyük harfle delik, sonra küçük harfle mil yazılır.</translation>
    </message>
    <message>
      <source>{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.</source>
      <translation>{text} bir genel tolerans değil. f, m, c veya v, ardından istenirse H, K veya L (mK); ya da ±0.2; ya da ±IT13/2 yazın.</translation>
    </message>
    <message>
      <source>{text} is no sign. Write + or -.</source>
      <translation>{text} bir işaret değil. + veya - yazın.</translation>
    </message>
    <message>
      <source>{text} is no style. The styles are {styles}.</source>
      <translation>{text} bir gösterim değil. Gösterimler: {styles}.</translation>
    </message>
    <message>
      <source>{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.</source>
      <translation>{text} bir vida dişi değil. M8, M8x1-6H, 1/4-20 UNC veya G1/4 gibi yazın.</translation>
    </message>
    <message>
      <source>{text} is no type of fit.</source>
      <translation>{text} bir alıştırma türü değil.</translation>
    </message>
    <message>
      <source>{text} is no uncertainty. Write it like 0.005 or 5 µm.</source>
      <translation>{text} bir belirsizlik değeri değil. 0.005 veya 5 µm gibi yazın.</translation>
    </message>
    <message>
      <source>{text} is none of: {names}.</source>
      <translation>{text} şunlardan biri değil: {names}.</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} bir sayı değil.</translation>
    </message>
    <message>
      <source>{text} is not a pair of classes such as H7/g6.</source>
      <translation>{text}, H7/g6 gibi bir sınıf çifti değil.</translation>
    </message>
    <message>
      <source>{text} is not a size over 0, such as 25 or 0.5 in.</source>
      <translation>{text}, 25 veya 0.5 in gibi sıfırdan büyük bir boyut değil.</translation>
    </message>
    <message>
      <source>{text} is not a tolerance class such as H7 or g6.</source>
      <translation>{text}, H7 veya g6 gibi bir tolerans sınıfı değil.</translation>
    </message>
    <message>
      <source>{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore of 3 to 100 mm, such as 6205.</source>
      <translation>{text}; 618, 619, 60, 62 veya 63 serisinden, 3 ile 100 mm arası silindirik delikli tek bir sabit bilyalı rulman (6205 gibi) değil.</translation>
    </message>
    <message>
      <source>{text} is not one of: {names}.</source>
      <translation>{text} şunlardan biri değil: {names}.</translation>
    </message>
    <message>
      <source>{text} is shown as text only, and is neither checked nor exported.</source>
      <translation>{text} yalnızca metin olarak gösterilir; denetlenmez ve dışa aktarılmaz.</translation>
    </message>
    <message>
      <source>{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.</source>
      <translation>{text}, {size} mm boyut için çok fazla. Birim belirtilmeyen sapmalar {unit} cinsindendir.</translation>
    </message>
    <message>
      <source>{text} looks like an alloy. Give its expansion in µm/(m·K), or one of: {names}.</source>
      <translation>{text} bir alaşıma benziyor. Genleşmesini µm/(m·K) olarak veya şunlardan birini yazın: {names}.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count.</source>
      <translation>{text} bir sınıf da olabilir, vida dişi, yarıçap veya adet de.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.</source>
      <translation>{text} bir sınıf da olabilir, vida dişi, yarıçap veya adet de. Sınıfsa “Tolerans” komutuyla girin.</translation>
    </message>
    <message>
      <source>{text} may have a separator of thousands. Leave that out.</source>
      <translation>{text} binlik ayırıcı içeriyor olabilir. Ayırıcıyı yazmayın.</translation>
    </message>
    <message>
      <source>{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{text} içinde büyük ve küçük harf karışık: delik için {hole}, mil için {shaft} yazın.</translation>
    </message>
    <message>
      <source>{text} names no face. Write it like Body.Face3.</source>
      <translation>{text} bir yüzey belirtmiyor. Body.Face3 gibi yazın.</translation>
    </message>
    <message>
      <source>{text} starts with none of: {names}.</source>
      <translation>{text} şunlardan biriyle başlamıyor: {names}.</translation>
    </message>
    <message>
      <source>{tolerance} (face lost)</source>
      <translation>{tolerance} (yüzey kayıp)</translation>
    </message>
    <message>
      <source>{tolerance} (undefined)</source>
      <translation>{tolerance} (tanımsız)</translation>
    </message>
    <message>
      <source>{zone} on both parts</source>
      <translation>iki parçada da {zone}</translation>
    </message>
    <message>
      <source>{zone} on {part}</source>
      <translation>{part} üzerinde {zone}</translation>
    </message>
    <message>
      <source>Ⓜ and Ⓛ are only for the axis or median plane of a feature of size.</source>
      <translation>Ⓜ ve Ⓛ yalnızca boyutlu bir unsurun ekseni veya orta düzlemi içindir.</translation>
    </message>
    <message>
      <source>Ⓟ is only for the place or direction of an axis or median plane.</source>
      <translation>Ⓟ yalnızca bir eksenin veya orta düzlemin konumu ya da yönü içindir.</translation>
    </message>
    <message>
      <source>★ marks preferred classes. Grey ones are undefined at this size.</source>
      <translation>★ tercih edilen sınıfları gösterir. Gri olanlar bu boyutta tanımsızdır.</translation>
    </message>
  </context>
</TS>
