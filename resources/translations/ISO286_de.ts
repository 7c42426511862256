<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <extra-credit>Model-translated. No native speaker has reviewed it.</extra-credit>
  <context>
    <name>ISO286</name>
    <message>
      <source>(left as it is)</source>
      <translation>(bleibt unverändert)</translation>
    </message>
    <message>
      <source>(yours to decide)</source>
      <translation>(bitte entscheiden)</translation>
    </message>
    <message>
      <source>, or </source>
      <translation> oder </translation>
    </message>
    <message>
      <source>A chain needs 1 to {count} links.</source>
      <translation>Eine Kette braucht 1 bis {count} Glieder.</translation>
    </message>
    <message>
      <source>A common grade may change the tolerance of a free link</source>
      <translation>Ein gemeinsamer Toleranzgrad darf die Toleranz eines freien Glieds ändern</translation>
    </message>
    <message>
      <source>A face of {name} is lost. Delete {name} and record the mate again.</source>
      <translation>Eine Fläche von {name} ist verloren. Löschen Sie das Objekt {name} und hinterlegen Sie die Paarung erneut.</translation>
    </message>
    <message>
      <source>A factor lies between {least} and {most}.</source>
      <translation>Ein Faktor liegt zwischen {least} und {most}.</translation>
    </message>
    <message>
      <source>A form tolerance such as {name} takes no datum.</source>
      <translation>Eine Formtoleranz wie {name} hat keinen Bezug.</translation>
    </message>
    <message>
      <source>A frame has at most three datums.</source>
      <translation>Ein Toleranzrahmen hat höchstens drei Bezüge.</translation>
    </message>
    <message>
      <source>A heading or a position; for repeat readings several, such as 2;3;4</source>
      <translation>Eine Überschrift oder Position; bei Wiederholmessungen mehrere, z. B. 2;3;4</translation>
    </message>
    <message>
      <source>A length and an angle cannot be mixed in one tolerance.</source>
      <translation>Länge und Winkel lassen sich nicht in einer Toleranz mischen.</translation>
    </message>
    <message>
      <source>A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1.</source>
      <translation>Eine Länge braucht hier eine Klasse oder zwei Abmaße, z. B. 25 H7 oder 25 ±0.1.</translation>
    </message>
    <message>
      <source>A link has one distribution.</source>
      <translation>Ein Glied hat nur eine Verteilung.</translation>
    </message>
    <message>
      <source>A negative clearance is an interference.</source>
      <translation>Ein negatives Spiel ist ein Übermaß.</translation>
    </message>
    <message>
      <source>A note beside the title block</source>
      <translation>Vermerk neben dem Schriftfeld</translation>
    </message>
    <message>
      <source>A part with several readings is paired by their mean.</source>
      <translation>Ein Teil mit mehreren Messwerten wird nach deren Mittelwert gepaart.</translation>
    </message>
    <message>
      <source>A pattern may have up to {count} holes.</source>
      <translation>Ein Lochbild darf bis zu {count} Bohrungen haben.</translation>
    </message>
    <message>
      <source>A scaled link takes no tolerance. Make it a part of its own.</source>
      <translation>Eine skalierte Verknüpfung kann keine Toleranz erhalten. Machen Sie daraus ein eigenes Teil.</translation>
    </message>
    <message>
      <source>A screw of {screw} does not fit a hole of {hole}.</source>
      <translation>Eine Schraube {screw} passt nicht in eine Bohrung {hole}.</translation>
    </message>
    <message>
      <source>A selected dimension has been deleted.</source>
      <translation>Ein ausgewähltes Maß wurde gelöscht.</translation>
    </message>
    <message>
      <source>A sheet has columns for 0 to {count} parts.</source>
      <translation>Ein Protokoll hat Spalten für 0 bis {count} Teile.</translation>
    </message>
    <message>
      <source>A temperature must be from {low:g} to {high:g} °C.</source>
      <translation>Eine Temperatur muss zwischen {low:g} und {high:g} °C liegen.</translation>
    </message>
    <message>
      <source>A theoretically exact dimension has no tolerance. Switch that off first.</source>
      <translation>Ein theoretisch genaues Maß hat keine Toleranz. Schalten Sie diese Eigenschaft zuerst aus.</translation>
    </message>
    <message>
      <source>A thread goes on the diameter of a hole or a shaft.</source>
      <translation>Ein Gewinde gehört an den Durchmesser einer Bohrung oder Welle.</translation>
    </message>
    <message>
      <source>A tolerance has at most {count} characters.</source>
      <translation>Eine Toleranz hat höchstens {count} Zeichen.</translation>
    </message>
    <message>
      <source>A tolerance of {name} needs a datum.</source>
      <translation>Eine Toleranz für {name} braucht einen Bezug.</translation>
    </message>
    <message>
      <source>A zone with ⌀ is only for an axis, and one with S⌀ for the centre of a sphere.</source>
      <translation>Eine Zone mit ⌀ gilt nur für eine Achse, eine mit S⌀ nur für den Mittelpunkt einer Kugel.</translation>
    </message>
    <message>
      <source>A zone without Ⓟ lets its fastener lean, which takes up play.</source>
      <translation>Eine Zone ohne Ⓟ lässt ihr Verbindungselement schief stehen, was Spiel verbraucht.</translation>
    </message>
    <message>
      <source>A {shape} has no {name}. It can have: {names}.</source>
      <translation>Ein Element der Art „{shape}“ hat keine Toleranz für {name}. Möglich sind: {names}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Akzeptieren</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Akzeptiert</translation>
    </message>
    <message>
      <source>Accepted: {count}.</source>
      <translation>Akzeptiert: {count}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Addieren</translation>
    </message>
    <message>
      <source>Add the missing dimensions</source>
      <translation>Fehlende Maße ergänzen</translation>
    </message>
    <message>
      <source>Add what is missing</source>
      <translation>Fehlendes ergänzen</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <source>All holes</source>
      <translation>Alle Bohrungen</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Alle Blätter</translation>
    </message>
    <message>
      <source>All parts read the same, so the instrument cannot show their scatter.</source>
      <translation>Alle Teile haben denselben Messwert; das Messgerät kann ihre Streuung also nicht zeigen.</translation>
    </message>
    <message>
      <source>All shafts</source>
      <translation>Alle Wellen</translation>
    </message>
    <message>
      <source>An area takes no tolerance. Tolerance the lengths that make it.</source>
      <translation>Ein Flächeninhalt kann keine Toleranz erhalten. Tolerieren Sie die Längen, aus denen er sich ergibt.</translation>
    </message>
    <message>
      <source>An expression sets its text or tolerance. Clear that first.</source>
      <translation>Ein Ausdruck bestimmt den Text oder die Toleranz. Entfernen Sie ihn zuerst.</translation>
    </message>
    <message>
      <source>Angle, by shorter leg</source>
      <translation>Winkel, nach kürzerem Schenkel</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Anwenden</translation>
    </message>
    <message>
      <source>Apply the frames</source>
      <translation>Rahmen anwenden</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Pfeile</translation>
    </message>
    <message>
      <source>As on {name}.</source>
      <translation>Wie bei {name}.</translation>
    </message>
    <message>
      <source>As the drawing</source>
      <translation>Wie die Zeichnung</translation>
    </message>
    <message>
      <source>Assemble</source>
      <translation>Fügbar</translation>
    </message>
    <message>
      <source>Assembly without force</source>
      <translation>Fügen ohne Kraft</translation>
    </message>
    <message>
      <source>Assembly: {method}.</source>
      <translation>Montage: {method}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <source>At or above</source>
      <translation>Gleich oder größer</translation>
    </message>
    <message>
      <source>At or below</source>
      <translation>Gleich oder kleiner</translation>
    </message>
    <message>
      <source>At the least interference</source>
      <translation>Bei Mindestübermaß</translation>
    </message>
    <message>
      <source>At the most interference</source>
      <translation>Bei Höchstübermaß</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Axialkraft</translation>
    </message>
    <message>
      <source>Axis of {feature}</source>
      <translation>Achse von {feature}</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>Rückrechnung</translation>
    </message>
    <message>
      <source>Balloons without a dimension: {numbers}.</source>
      <translation>Hinweisfelder ohne Maß: {numbers}.</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Wälzlager</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>Both dimensions are holes. Select a hole and a shaft.</source>
      <translation>Beide Maße sind Bohrungen. Wählen Sie eine Bohrung und eine Welle.</translation>
    </message>
    <message>
      <source>Both dimensions are shafts. Select a hole and a shaft.</source>
      <translation>Beide Maße sind Wellen. Wählen Sie eine Bohrung und eine Welle.</translation>
    </message>
    <message>
      <source>Both sides free</source>
      <translation>Beide Seiten frei</translation>
    </message>
    <message>
      <source>Bought part</source>
      <translation>Kaufteil</translation>
    </message>
    <message>
      <source>Bought parts</source>
      <translation>Kaufteile</translation>
    </message>
    <message>
      <source>Build a small gearbox stage with toleranced drawings; needs no selection</source>
      <translation>Eine kleine Getriebestufe mit tolerierten Zeichnungen erstellen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Build the example with no tolerances and no drawings; needs no selection</source>
      <translation>Das Beispiel ohne Toleranzen und Zeichnungen erstellen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Bushes are taken to keep their limits when pressed in.</source>
      <translation>Es wird angenommen, dass Buchsen ihre Grenzmaße beim Einpressen behalten.</translation>
    </message>
    <message>
      <source>By numbers</source>
      <translation>Nach Werten</translation>
    </message>
    <message>
      <source>By purpose</source>
      <translation>Nach Zweck</translation>
    </message>
    <message>
      <source>By torque</source>
      <translation>Nach Drehmoment</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Maßangabe</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Cannot read the tolerance {text}.</source>
      <translation>Die Toleranz {text} ist nicht lesbar.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>{path} kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with General tolerances.</source>
      <translation>{text} ist nicht lesbar. Geben Sie es mit „Allgemeintoleranzen“ ein.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with Tolerance.</source>
      <translation>{text} ist nicht lesbar. Geben Sie es mit „Toleranz“ ein.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.</source>
      <translation>{text} ist nicht lesbar. Schreiben Sie z. B. H7, H7/g6, ±0.1, +0.2/0, 25.021/25 oder max.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like {example}.</source>
      <translation>{text} ist nicht lesbar. Schreiben Sie es wie {example}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>{path} kann nicht geschrieben werden: {cause}.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Kette</translation>
    </message>
    <message>
      <source>Chamfer {size}</source>
      <translation>Fase {size}</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Ändern</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Sitzart</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Erneut prüfen</translation>
    </message>
    <message>
      <source>Check assembly</source>
      <translation>Baugruppe prüfen</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Zeichnung prüfen</translation>
    </message>
    <message>
      <source>Check fit</source>
      <translation>Passung prüfen</translation>
    </message>
    <message>
      <source>Check that the material keeps its strength and hardness at this temperature.</source>
      <translation>Prüfen Sie, ob der Werkstoff bei dieser Temperatur Festigkeit und Härte behält.</translation>
    </message>
    <message>
      <source>Check the signs of the new links.</source>
      <translation>Prüfen Sie die Vorzeichen der neuen Glieder.</translation>
    </message>
    <message>
      <source>Choose a fit by purpose or by numbers, and see how it behaves; needs no selection</source>
      <translation>Eine Passung nach Zweck oder nach Werten wählen und ihr Verhalten sehen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Klasse und Abmaße</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Klasse und Grenzmaße</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Spiel</translation>
    </message>
    <message>
      <source>Clearance (µm)</source>
      <translation>Spiel (µm)</translation>
    </message>
    <message>
      <source>Clearance hole for M{size} (ISO 273).</source>
      <translation>Durchgangsloch für M{size} (ISO 273).</translation>
    </message>
    <message>
      <source>Click a letter, or use ← and →. The other part is dashed.</source>
      <translation>Klicken Sie auf einen Buchstaben oder verwenden Sie ← und →. Das Gegenstück ist gestrichelt.</translation>
    </message>
    <message>
      <source>Click a row to see its faces. Min and max are clearances.</source>
      <translation>Klicken Sie auf eine Zeile, um ihre Flächen zu sehen. Min. und Max. geben das Spiel an.</translation>
    </message>
    <message>
      <source>Click a row to select it on the sheet.</source>
      <translation>Klicken Sie auf eine Zeile, um das Objekt auf dem Blatt auszuwählen.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Zwischenablage</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <source>Close running</source>
      <translation>Enger Laufsitz</translation>
    </message>
    <message>
      <source>Close running fit: {joint} slides here.</source>
      <translation>Enger Laufsitz: {joint} gleitet hier.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Schließen Sie zuerst den offenen Aufgabenbereich.</translation>
    </message>
    <message>
      <source>Coarse</source>
      <translation>Grobsitz</translation>
    </message>
    <message>
      <source>Coarsest common grade</source>
      <translation>Gröbster gemeinsamer Toleranzgrad</translation>
    </message>
    <message>
      <source>Coarsest common grade, moving one zone</source>
      <translation>Gröbster gemeinsamer Toleranzgrad, ein Toleranzfeld verschoben</translation>
    </message>
    <message>
      <source>Coarsest common grade: IT{grade}</source>
      <translation>Gröbster gemeinsamer Toleranzgrad: IT{grade}</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Colour by verdict</source>
      <translation>Nach Bewertung färben</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <source>Column {column} holds several sizes. Give a table of one size.</source>
      <translation>Spalte {column} enthält mehrere Nennmaße. Verwenden Sie eine Tabelle mit nur einem.</translation>
    </message>
    <message>
      <source>Column {column} may hold signs, factors or tolerances. Head it Sign, Factor, Tolerance or Note.</source>
      <translation>Spalte {column} kann Vorzeichen, Faktoren oder Toleranzen enthalten. Nennen Sie sie Vorzeichen, Faktor, Toleranz oder Bemerkung.</translation>
    </message>
    <message>
      <source>Columns left out: {names}.</source>
      <translation>Ausgelassene Spalten: {names}.</translation>
    </message>
    <message>
      <source>Columns not read as parts: {names}.</source>
      <translation>Nicht als Teile gelesene Spalten: {names}.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Compare the sizes with an old print.</source>
      <translation>Vergleichen Sie die Maße mit einem alten Ausdruck.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Vollständigkeit</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Kegel</translation>
    </message>
    <message>
      <source>Contributions</source>
      <translation>Beiträge</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Regelkarte</translation>
    </message>
    <message>
      <source>Countersunk heads centre their screws, which takes up play.</source>
      <translation>Senkköpfe zentrieren ihre Schrauben, was Spiel verbraucht.</translation>
    </message>
    <message>
      <source>DIN 7190, elastic: plain rings of one length, at rest, with no keyway or edge stress. Joining smooths away {share} of both roughnesses.</source>
      <translation>DIN 7190, elastisch: glatte Ringe gleicher Länge, im Stillstand, ohne Passfedernut und Kantenpressung. Beim Fügen werden {share} beider Rautiefen geglättet.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Bezug</translation>
    </message>
    <message>
      <source>Datum {letter} is already on {name}. Take another letter.</source>
      <translation>Bezug {letter} liegt schon auf {name}. Nehmen Sie einen anderen Buchstaben.</translation>
    </message>
    <message>
      <source>Datums, frames and textures</source>
      <translation>Bezüge, Toleranzrahmen und Oberflächenangaben</translation>
    </message>
    <message>
      <source>Decimal sign</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <source>Depth {size}</source>
      <translation>Tiefe {size}</translation>
    </message>
    <message>
      <source>Deviation table</source>
      <translation>Abmaßtabelle</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Abmaße</translation>
    </message>
    <message>
      <source>Deviations belong under Upper and Lower, limits of size under Max and Min.</source>
      <translation>Abmaße gehören unter Upper und Lower, Grenzmaße unter Max und Min.</translation>
    </message>
    <message>
      <source>Deviations or limits (mm)</source>
      <translation>Abmaße oder Grenzmaße (mm)</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Maße</translation>
    </message>
    <message>
      <source>Discard changes</source>
      <translation>Änderungen verwerfen</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Verteilung</translation>
    </message>
    <message>
      <source>Drawn parts: {parts}. Missing: {missing}. Given twice: {twice}. Unjudged faces: {unjudged}.</source>
      <translation>Gezeichnete Teile: {parts}. Fehlend: {missing}. Doppelt bemaßt: {twice}. Nicht bewertete Flächen: {unjudged}.</translation>
    </message>
    <message>
      <source>Drilled together</source>
      <translation>Gemeinsam gebohrt</translation>
    </message>
    <message>
      <source>Drilled together at assembly</source>
      <translation>Bei Montage gemeinsam gebohrt</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Treibsitz</translation>
    </message>
    <message>
      <source>Each figure is for 20 °C or for service, whichever is worse. The parts are pressed at 20 °C.</source>
      <translation>Jeder Wert gilt für 20 °C oder für den Betrieb, je nachdem, was ungünstiger ist. Die Teile werden bei 20 °C eingepresst.</translation>
    </message>
    <message>
      <source>Each part gets its own STEP AP242 file.</source>
      <translation>Jedes Teil erhält eine eigene STEP-AP242-Datei.</translation>
    </message>
    <message>
      <source>Each row is a subgroup, and each reading a part.</source>
      <translation>Jede Zeile ist eine Untergruppe und jeder Messwert ein Teil.</translation>
    </message>
    <message>
      <source>Easy running</source>
      <translation>Leichter Laufsitz</translation>
    </message>
    <message>
      <source>Edge radius, chamfer</source>
      <translation>Rundungshalbmesser, Fase</translation>
    </message>
    <message>
      <source>Effective interference</source>
      <translation>Wirksames Übermaß</translation>
    </message>
    <message>
      <source>End float of {first} in {second}</source>
      <translation>Axialspiel von {first} in {second}</translation>
    </message>
    <message>
      <source>End floats</source>
      <translation>Axialspiele</translation>
    </message>
    <message>
      <source>Engaged (mm)</source>
      <translation>Fügelänge (mm)</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Hüllbedingung</translation>
    </message>
    <message>
      <source>Equivalent in the other basis: {fit}, with a clearance of {minimum} to {maximum} µm.</source>
      <translation>Gleichwertig im anderen Passungssystem: {fit}, mit einem Spiel von {minimum} bis {maximum} µm.</translation>
    </message>
    <message>
      <source>Error of position, of both parts together</source>
      <translation>Positionsabweichung beider Teile zusammen</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}. Hints: {hints}.</source>
      <translation>Fehler: {errors}. Warnungen: {warnings}. Hinweise: {hints}.</translation>
    </message>
    <message>
      <source>Exception: M6 over 250 up to 315 mm has its own value.</source>
      <translation>Ausnahme: M6 über 250 bis 315 mm hat einen eigenen Wert.</translation>
    </message>
    <message>
      <source>Exception: over 3 up to 500 mm, N coarser than IT8 ends at the zero line.</source>
      <translation>Ausnahme: Über 3 bis 500 mm endet N gröber als IT8 an der Nulllinie.</translation>
    </message>
    <message>
      <source>Expansion (µm/(m·K))</source>
      <translation>Ausdehnung (µm/(m·K))</translation>
    </message>
    <message>
      <source>Expected share of assemblies with interference: {share}.</source>
      <translation>Erwarteter Anteil der Paarungen mit Übermaß: {share}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <source>Export with tolerances</source>
      <translation>Mit Toleranzen exportieren</translation>
    </message>
    <message>
      <source>Face at {place}</source>
      <translation>Fläche bei {place}</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Flächen</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Faktor</translation>
    </message>
    <message>
      <source>Fail. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Nicht erfüllt. {method}: Das Schließmaß beträgt {min} bis {max} mm. Gefordert: {required}.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Element</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Dateien</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Find every shaft that sits in a hole and judge its fit; needs no selection</source>
      <translation>Jede Welle finden, die in einer Bohrung sitzt, und ihre Passung bewerten; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Finding mates</source>
      <translation>Paarungen finden</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Passung</translation>
    </message>
    <message>
      <source>Fit advisor</source>
      <translation>Passungsberater</translation>
    </message>
    <message>
      <source>Fit table</source>
      <translation>Passungstabelle</translation>
    </message>
    <message>
      <source>Fits inside the range: {count}.</source>
      <translation>Passungen innerhalb des Bereichs: {count}.</translation>
    </message>
    <message>
      <source>Fits of {name}</source>
      <translation>Passungen von {name}</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Geben Sie die Bohrung oder die Welle vor, nicht beide.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Bohrung vorgegeben</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Welle vorgegeben</translation>
    </message>
    <message>
      <source>Float of {shaft} in {hole}</source>
      <translation>Spiel von {shaft} in {hole}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Toleranzrahmen</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Frei</translation>
    </message>
    <message>
      <source>FreeCAD cannot draw {name}.</source>
      <translation>FreeCAD kann {name} nicht zeichnen.</translation>
    </message>
    <message>
      <source>FreeCAD cannot open {path}: {cause}</source>
      <translation>FreeCAD kann {path} nicht öffnen: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD could not export {name}.</source>
      <translation>FreeCAD konnte {name} nicht exportieren.</translation>
    </message>
    <message>
      <source>FreeCAD {saved} saved this file, and {running} may number its edges differently.</source>
      <translation>Diese Datei wurde mit FreeCAD {saved} gespeichert, und {running} nummeriert ihre Kanten möglicherweise anders.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Haftbeiwert</translation>
    </message>
    <message>
      <source>From selection</source>
      <translation>Aus Auswahl</translation>
    </message>
    <message>
      <source>Fundamental deviation</source>
      <translation>Grundabmaß</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Schließmaß</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>Spalt (mm)</translation>
    </message>
    <message>
      <source>Gaps and threads</source>
      <translation>Spalte und Gewinde</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Allgemeintoleranzen</translation>
    </message>
    <message>
      <source>General-tolerance table</source>
      <translation>Allgemeintoleranztabelle</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Form und Lage</translation>
    </message>
    <message>
      <source>Geometry (part 2)</source>
      <translation>Form und Lage (Teil 2)</translation>
    </message>
    <message>
      <source>Give a reason, of at most {count} characters.</source>
      <translation>Geben Sie einen Grund mit höchstens {count} Zeichen an.</translation>
    </message>
    <message>
      <source>Give a type of fit or a range of clearance.</source>
      <translation>Geben Sie eine Passungsart oder einen Spielbereich an.</translation>
    </message>
    <message>
      <source>Give both the upper and the lower value.</source>
      <translation>Geben Sie den oberen und den unteren Wert an.</translation>
    </message>
    <message>
      <source>Give either a class or deviations, not both: {text}.</source>
      <translation>Geben Sie entweder eine Klasse oder Abmaße an, nicht beides: {text}.</translation>
    </message>
    <message>
      <source>Give it the thread {name}, or model a clearance hole.</source>
      <translation>Geben Sie der Bohrung das Gewinde {name}, oder modellieren Sie ein Durchgangsloch.</translation>
    </message>
    <message>
      <source>Give the deviations in {text} their signs, as in +0.2/-0.1.</source>
      <translation>Geben Sie die Abmaße in {text} mit Vorzeichen an, wie in +0.2/-0.1.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), from {low:g} to {high:g}; steel has 11.5.</source>
      <translation>Geben Sie den Ausdehnungskoeffizienten in µm/(m·K) an, von {low:g} bis {high:g}; Stahl hat 11.5.</translation>
    </message>
    <message>
      <source>Give the faces a tolerance first.</source>
      <translation>Geben Sie den Flächen zuerst eine Toleranz.</translation>
    </message>
    <message>
      <source>Give the length after Ⓟ.</source>
      <translation>Geben Sie die Länge nach Ⓟ an.</translation>
    </message>
    <message>
      <source>Give the links these limits, on the drawing too, and save the chain</source>
      <translation>Den Gliedern diese Grenzmaße geben, auch auf der Zeichnung, und die Kette speichern</translation>
    </message>
    <message>
      <source>Give the lower value {text} its sign, + or -.</source>
      <translation>Geben Sie dem unteren Wert {text} sein Vorzeichen, + oder -.</translation>
    </message>
    <message>
      <source>Give the uncertainty {text} its unit: mm, µm or in.</source>
      <translation>Geben Sie die Messunsicherheit {text} mit Einheit an: mm, µm oder in.</translation>
    </message>
    <message>
      <source>Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25.</source>
      <translation>Geben Sie zwei Abmaße in mm oder zwei Grenzmaße an, z. B. +0.021/0 oder 25.021/25.</translation>
    </message>
    <message>
      <source>Give {size} of {part} a tolerance.</source>
      <translation>Geben Sie {size} von {part} eine Toleranz.</translation>
    </message>
    <message>
      <source>Give {text} its unit.</source>
      <translation>Geben Sie {text} mit Einheit an.</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Gutseite</translation>
    </message>
    <message>
      <source>Go, maximum material (mm)</source>
      <translation>Gutseite, Maximum-Material (mm)</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Grade factor</source>
      <translation>Faktor des Toleranzgrads</translation>
    </message>
    <message>
      <source>Green: OK. Amber: warning. Red: error. Grey: not judged. Blue: selected.</source>
      <translation>Grün: OK. Gelb: Warnung. Rot: Fehler. Grau: nicht bewertet. Blau: ausgewählt.</translation>
    </message>
    <message>
      <source>Green: given. Red: no size. Orange: no position. Violet: given twice. Grey: unjudged.</source>
      <translation>Grün: bemaßt. Rot: ohne Maß. Orange: ohne Lage. Violett: doppelt bemaßt. Grau: nicht bewertet.</translation>
    </message>
    <message>
      <source>Groove for {name}.</source>
      <translation>Nut für {name}.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <source>Groups: {count}. Clearance: {low} to {high} µm; without sorting, {least} to {most} µm.</source>
      <translation>Gruppen: {count}. Spiel: {low} bis {high} µm; ohne Sortieren {least} bis {most} µm.</translation>
    </message>
    <message>
      <source>Half diameters count from their axes. Add a link for any run-out.</source>
      <translation>Halbe Durchmesser zählen ab ihrer Achse. Fügen Sie für etwaige Laufabweichungen ein Glied hinzu.</translation>
    </message>
    <message>
      <source>Heat the hole to</source>
      <translation>Bohrung erwärmen auf</translation>
    </message>
    <message>
      <source>Heavy press</source>
      <translation>Schwerer Presssitz</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histogramm</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>Hole (mm)</source>
      <translation>Bohrung (mm)</translation>
    </message>
    <message>
      <source>Hole and shaft have unequal tolerances, so the clearance changes from group to group.</source>
      <translation>Bohrung und Welle haben ungleiche Toleranzen, daher ändert sich das Spiel von Gruppe zu Gruppe.</translation>
    </message>
    <message>
      <source>Hole callout</source>
      <translation>Bohrungsangabe</translation>
    </message>
    <message>
      <source>Hole class over shaft class</source>
      <translation>Bohrungsklasse über Wellenklasse</translation>
    </message>
    <message>
      <source>Hole from (mm)</source>
      <translation>Bohrung von (mm)</translation>
    </message>
    <message>
      <source>Hole patterns</source>
      <translation>Lochbilder</translation>
    </message>
    <message>
      <source>Hole to (mm)</source>
      <translation>Bohrung bis (mm)</translation>
    </message>
    <message>
      <source>Hole tolerance</source>
      <translation>Bohrungstoleranz</translation>
    </message>
    <message>
      <source>Hole {tolerance}</source>
      <translation>Bohrung {tolerance}</translation>
    </message>
    <message>
      <source>Hole: {hole}. Shaft: {shaft}.</source>
      <translation>Bohrung: {hole}. Welle: {shaft}.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Bohrungen</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Gehäuse</translation>
    </message>
    <message>
      <source>How far bearings may be out of line is for their maker to say.</source>
      <translation>Den zulässigen Fluchtungsfehler der Lager gibt ihr Hersteller an.</translation>
    </message>
    <message>
      <source>How far each stack can move between its shoulders.</source>
      <translation>Wie weit sich jedes Teilepaket zwischen seinen Schultern bewegen kann.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Nabe</translation>
    </message>
    <message>
      <source>Hub stress, hoop</source>
      <translation>Nabenspannung, tangential</translation>
    </message>
    <message>
      <source>Hub stress, von Mises</source>
      <translation>Nabenspannung, von Mises</translation>
    </message>
    <message>
      <source>Hub ⌀</source>
      <translation>Naben-⌀</translation>
    </message>
    <message>
      <source>ISO 2768-1 has the classes f, m, c and v, not {name}.</source>
      <translation>ISO 2768-1 hat die Klassen f, m, c und v, nicht {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has no table for {name}.</source>
      <translation>ISO 2768-2 hat keine Tabelle für {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has the classes H, K and L, not {name}.</source>
      <translation>ISO 2768-2 hat die Klassen H, K und L, nicht {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name} endet bei {limit} mm; ein Nennmaß von {size} mm braucht eine eigene Toleranz.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name} beginnt bei {limit} mm; ein Nennmaß von {size} mm braucht eine eigene Toleranz.</translation>
    </message>
    <message>
      <source>ISO 286 class {name}</source>
      <translation>ISO-286-Klasse {name}</translation>
    </message>
    <message>
      <source>ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.</source>
      <translation>Klassen nach ISO 286 gelten für Durchmesser und Breiten, nicht für Radien. Bemaßen Sie den Durchmesser.</translation>
    </message>
    <message>
      <source>ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.</source>
      <translation>Klassen nach ISO 286 gelten für Längen. Geben Sie einem Winkel Abmaße, z. B. ±0°30'.</translation>
    </message>
    <message>
      <source>ISO 286 defines none of these fits at this size.</source>
      <translation>ISO 286 definiert bei diesem Nennmaß keine dieser Passungen.</translation>
    </message>
    <message>
      <source>ISO 286 ends at {limit} mm, but the size is {size} mm.</source>
      <translation>ISO 286 endet bei {limit} mm, das Nennmaß ist aber {size} mm.</translation>
    </message>
    <message>
      <source>ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.</source>
      <translation>ISO 286 kennt den Toleranzgrad {grade} nicht. Die Grade sind 01, 0 und 1 bis 18.</translation>
    </message>
    <message>
      <source>ISO 286 has no letter {letter}. It has {letters}.</source>
      <translation>ISO 286 kennt den Buchstaben {letter} nicht. Es gibt: {letters}.</translation>
    </message>
    <message>
      <source>ISO 492, Normal class. The limits of the diameters apply to their means.</source>
      <translation>ISO 492, Toleranzklasse Normal. Die Grenzmaße der Durchmesser gelten für deren Mittelwerte.</translation>
    </message>
    <message>
      <source>IT4 and finer are grades for gauges. Consider a wider range, or selective assembly.</source>
      <translation>IT4 und feiner sind Toleranzgrade für Lehren. Erwägen Sie einen größeren Bereich oder Auslesepaarung.</translation>
    </message>
    <message>
      <source>IT{grade} is undefined at {size} mm.</source>
      <translation>IT{grade} ist bei {size} mm nicht definiert.</translation>
    </message>
    <message>
      <source>Import CSV…</source>
      <translation>CSV importieren…</translation>
    </message>
    <message>
      <source>Import with tolerances</source>
      <translation>Mit Toleranzen importieren</translation>
    </message>
    <message>
      <source>In deep cold, metals shrink about a quarter less than this assumes; allow a margin.</source>
      <translation>Bei tiefen Temperaturen schrumpfen Metalle etwa ein Viertel weniger als hier angenommen; planen Sie eine Reserve ein.</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>Im Betrieb</translation>
    </message>
    <message>
      <source>In the model the feature does not lie to datum {letter} as {name} claims. Choose another datum.</source>
      <translation>Im Modell liegt das Element nicht so zum Bezug {letter}, wie es {name} verlangt. Wählen Sie einen anderen Bezug.</translation>
    </message>
    <message>
      <source>Incomplete. {reasons}</source>
      <translation>Unvollständig. {reasons}</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Innerhalb</translation>
    </message>
    <message>
      <source>Inspection numbers</source>
      <translation>Prüfnummern</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Prüfprotokoll</translation>
    </message>
    <message>
      <source>Intended: {intent}. Found: {found}.</source>
      <translation>Vorgabe: {intent}. Gefunden: {found}.</translation>
    </message>
    <message>
      <source>Intended: {intent}. In service: {found}.</source>
      <translation>Vorgabe: {intent}. Im Betrieb: {found}.</translation>
    </message>
    <message>
      <source>Intent</source>
      <translation>Vorgabe</translation>
    </message>
    <message>
      <source>Interference (µm)</source>
      <translation>Übermaß (µm)</translation>
    </message>
    <message>
      <source>Is {text} in mm? Bare numbers are µm, so add the unit, as in 0.02mm or 0.5um.</source>
      <translation>Ist {text} in mm gemeint? Zahlen ohne Einheit gelten als µm. Ergänzen Sie daher die Einheit, etwa 0.02mm oder 0.5um.</translation>
    </message>
    <message>
      <source>It also has {text}.</source>
      <translation>Außerdem vorhanden: {text}.</translation>
    </message>
    <message>
      <source>It assembles, with a margin of {size} mm.</source>
      <translation>Das Fügen ist möglich, mit einer Reserve von {size} mm.</translation>
    </message>
    <message>
      <source>It cannot be measured.</source>
      <translation>Es lässt sich nicht messen.</translation>
    </message>
    <message>
      <source>It cannot be traced to faces of the part, so what it gives may be reported as missing.</source>
      <translation>Es lässt sich keinen Flächen des Teils zuordnen, daher wird seine Angabe möglicherweise als fehlend gemeldet.</translation>
    </message>
    <message>
      <source>It could not be moved to {size}.</source>
      <translation>Es ließ sich nicht auf {size} verschieben.</translation>
    </message>
    <message>
      <source>It has become {size}, outside its general tolerance.</source>
      <translation>Es ist zu {size} geworden und liegt außerhalb seiner Allgemeintoleranz.</translation>
    </message>
    <message>
      <source>It has no size.</source>
      <translation>Das Nennmaß fehlt.</translation>
    </message>
    <message>
      <source>It has no tolerance ({kind}).</source>
      <translation>Es hat keine Toleranz ({kind}).</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>Die Toleranz fehlt.</translation>
    </message>
    <message>
      <source>It has two tolerances that disagree.</source>
      <translation>Es hat zwei Toleranzen, die sich widersprechen.</translation>
    </message>
    <message>
      <source>It is not certain what {name} measures.</source>
      <translation>Es ist nicht sicher, was {name} misst.</translation>
    </message>
    <message>
      <source>It is not certain which face this balloon points at.</source>
      <translation>Es ist nicht sicher, auf welche Fläche dieses Hinweisfeld zeigt.</translation>
    </message>
    <message>
      <source>It is not traced to faces of the part.</source>
      <translation>Es ist keinen Flächen des Teils zugeordnet.</translation>
    </message>
    <message>
      <source>It is out of date.</source>
      <translation>Es ist veraltet.</translation>
    </message>
    <message>
      <source>It is taken over, so that it follows the model.</source>
      <translation>Es wird übernommen, damit es dem Modell folgt.</translation>
    </message>
    <message>
      <source>It is taken over, so that it prints right in every FreeCAD.</source>
      <translation>Es wird übernommen, damit es in jedem FreeCAD richtig ausgegeben wird.</translation>
    </message>
    <message>
      <source>It may be clamped.</source>
      <translation>Es kann verspannt sein.</translation>
    </message>
    <message>
      <source>It may be meant for other faces than {faces}.</source>
      <translation>Möglicherweise sind andere Flächen als {faces} gemeint.</translation>
    </message>
    <message>
      <source>It may not assemble: the margin is {size} mm.</source>
      <translation>Das Fügen kann scheitern: Die Reserve beträgt {size} mm.</translation>
    </message>
    <message>
      <source>It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.</source>
      <translation>Es maß {size} und ist auf ein anderes Element gesprungen. Heften Sie es neu an, oder bestätigen Sie es mit „Toleranz“.</translation>
    </message>
    <message>
      <source>It measures nothing. Attach it to its edges again, or delete it.</source>
      <translation>Das Maß misst nichts. Verbinden Sie es wieder mit seinen Kanten oder löschen Sie es.</translation>
    </message>
    <message>
      <source>It was imported as text only.</source>
      <translation>Es wurde nur als Text importiert.</translation>
    </message>
    <message>
      <source>Its columns give different tolerances.</source>
      <translation>Die Spalten ergeben unterschiedliche Toleranzen.</translation>
    </message>
    <message>
      <source>Its depth is drawn as {size}.</source>
      <translation>Die Tiefe wird als {size} bemaßt.</translation>
    </message>
    <message>
      <source>Its dimension is on no page.</source>
      <translation>Sein Maß steht auf keinem Blatt.</translation>
    </message>
    <message>
      <source>Its numbers are ambiguous. Add a header such as Name, Sign, Size, Upper, Lower.</source>
      <translation>Die Zahlen sind mehrdeutig. Fügen Sie eine Kopfzeile hinzu, z. B. Name, Sign, Size, Upper, Lower.</translation>
    </message>
    <message>
      <source>Its part has no ⌀{size}. Check which edges it measures.</source>
      <translation>Das Teil hat keinen ⌀{size}. Prüfen Sie, welche Kanten das Maß misst.</translation>
    </message>
    <message>
      <source>Its part is in another file. Put it on the face there, with Tolerance.</source>
      <translation>Das Teil liegt in einer anderen Datei. Setzen Sie die Angabe dort mit „Toleranz“ auf die Fläche.</translation>
    </message>
    <message>
      <source>Its partner is {name}.</source>
      <translation>Das Gegenstück ist {name}.</translation>
    </message>
    <message>
      <source>Its partner needs a class first.</source>
      <translation>Das Gegenstück braucht zuerst eine Klasse.</translation>
    </message>
    <message>
      <source>Its signs contradict each other.</source>
      <translation>Die Vorzeichen widersprechen sich.</translation>
    </message>
    <message>
      <source>Its text gives no size.</source>
      <translation>Der Text enthält kein Nennmaß.</translation>
    </message>
    <message>
      <source>Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.</source>
      <translation>Die beiden Abmaße ergeben keine Toleranz. Schließen Sie die Änderung ab, oder geben Sie sie mit „Toleranz“ ein.</translation>
    </message>
    <message>
      <source>Its type changes in service: {found}.</source>
      <translation>Die Passungsart ändert sich im Betrieb: {found}.</translation>
    </message>
    <message>
      <source>Its typed-over value differs from the model.</source>
      <translation>Der überschriebene Wert weicht vom Modell ab.</translation>
    </message>
    <message>
      <source>Its value is typed over, so no tolerance could follow the model. Restore the measured value first.</source>
      <translation>Der Wert ist überschrieben, daher könnte keine Toleranz dem Modell folgen. Stellen Sie zuerst den gemessenen Wert wieder her.</translation>
    </message>
    <message>
      <source>Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.</source>
      <translation>Die Ansicht ist leer, daher ist keine Prüfung möglich. Berechnen Sie neu und suchen Sie nach einem fehlenden Teil oder einer fehlenden Datei.</translation>
    </message>
    <message>
      <source>Its view no longer shows its face. Run Show model tolerances.</source>
      <translation>Die Ansicht zeigt die zugehörige Fläche nicht mehr. Führen Sie „Modelltoleranzen anzeigen“ aus.</translation>
    </message>
    <message>
      <source>J has a table of its own.</source>
      <translation>J hat eine eigene Tabelle.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Bewerten nach</translation>
    </message>
    <message>
      <source>Judge by the mean</source>
      <translation>Nach Mittelwert bewerten</translation>
    </message>
    <message>
      <source>Judge measured parts; select a dimension to use its limits, or nothing</source>
      <translation>Gemessene Teile bewerten; ein Maß wählen, um seine Grenzmaße zu verwenden, oder nichts</translation>
    </message>
    <message>
      <source>Keep callouts and tables current</source>
      <translation>Maßangaben und Tabellen aktuell halten</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Passfedern</translation>
    </message>
    <message>
      <source>Keyway in a hub</source>
      <translation>Nabennut</translation>
    </message>
    <message>
      <source>Keyway in a shaft</source>
      <translation>Wellennut</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Kind of dimension</source>
      <translation>Maßart</translation>
    </message>
    <message>
      <source>LCL</source>
      <translation>UEG</translation>
    </message>
    <message>
      <source>Larger holes</source>
      <translation>Größere Bohrungen</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Größtwert</translation>
    </message>
    <message>
      <source>Largest angle between the axes</source>
      <translation>Größter Winkel zwischen den Achsen</translation>
    </message>
    <message>
      <source>Largest difference listed as a gap</source>
      <translation>Größter als Spalt aufgeführter Unterschied</translation>
    </message>
    <message>
      <source>Largest offset of the axes</source>
      <translation>Größter Versatz der Achsen</translation>
    </message>
    <message>
      <source>Largest size difference of a fit</source>
      <translation>Größter Maßunterschied einer Passung</translation>
    </message>
    <message>
      <source>Least clearance (µm)</source>
      <translation>Mindestspiel (µm)</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Auslassen</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <source>Length (mm)</source>
      <translation>Länge (mm)</translation>
    </message>
    <message>
      <source>Length {length_mm} mm, hub ⌀{hub_mm}, shaft bore ⌀{bore_mm}, friction {friction}, safety against slip {safety}.</source>
      <translation>Länge {length_mm} mm, Nabe ⌀{hub_mm}, Wellenbohrung ⌀{bore_mm}, Haftbeiwert {friction}, Rutschsicherheit {safety}.</translation>
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation>Längen in mm.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Buchstabe</translation>
    </message>
    <message>
      <source>Light drive</source>
      <translation>Haftsitz</translation>
    </message>
    <message>
      <source>Light drive fit: a key carries the torque.</source>
      <translation>Haftsitz: Eine Passfeder überträgt das Drehmoment.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Grenzmaße</translation>
    </message>
    <message>
      <source>Limits and fits</source>
      <translation>Grenzmaße und Passungen</translation>
    </message>
    <message>
      <source>Limits in place of deviations</source>
      <translation>Grenzmaße statt Abmaße</translation>
    </message>
    <message>
      <source>Limits of link {number}, {name}</source>
      <translation>Grenzmaße von Glied {number}, {name}</translation>
    </message>
    <message>
      <source>Limits, fits and general tolerances</source>
      <translation>Grenzmaße, Passungen und Allgemeintoleranzen</translation>
    </message>
    <message>
      <source>Line {line} has a stray quotation mark or an overlong cell.</source>
      <translation>Zeile {line} enthält ein überzähliges Anführungszeichen oder eine zu lange Zelle.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Check its commas and separators.</source>
      <translation>Zeile {line} hat mehr Zellen als die Kopfzeile. Prüfen Sie Kommas und Trennzeichen.</translation>
    </message>
    <message>
      <source>Line {line} repeats number {number} with other data.</source>
      <translation>Zeile {line} wiederholt Nummer {number} mit anderen Daten.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: write {text} like x 0.03 y -0.02.</source>
      <translation>Zeile {line}, Spalte {column}: Schreiben Sie {text} wie x 0.03 y -0.02.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} cannot be right.</source>
      <translation>Zeile {line}, Spalte {column}: {text} kann nicht stimmen.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.</source>
      <translation>Zeile {line}, Spalte {column}: {text} ist mehrdeutig. Schreiben Sie den Wert ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.</source>
      <translation>Zeile {line}, Spalte {column}: {text} liegt weit vom Maß {size} entfernt. Prüfen Sie Einheit und Dezimalzeichen.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far off. Add the exact place: x 20.03 (20).</source>
      <translation>Zeile {line}, Spalte {column}: {text} liegt weit daneben. Ergänzen Sie den theoretisch genauen Ort: x 20.03 (20).</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is not a reading.</source>
      <translation>Zeile {line}, Spalte {column}: {text} ist kein Messwert.</translation>
    </message>
    <message>
      <source>Line {line}: is {text} a part? Give it a number like the others, or delete the row.</source>
      <translation>Zeile {line}: Ist {text} ein Teil? Geben Sie ihm eine Nummer wie den anderen, oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <source>Line {line}: the go and no-go sizes are not the limits.</source>
      <translation>Zeile {line}: Die Maße für Gut- und Ausschussseite sind nicht die Grenzmaße.</translation>
    </message>
    <message>
      <source>Linear size</source>
      <translation>Längenmaß</translation>
    </message>
    <message>
      <source>Lines left out as a title: {lines}.</source>
      <translation>Als Titel ausgelassene Zeilen: {lines}.</translation>
    </message>
    <message>
      <source>Lines left out as summaries: {lines}.</source>
      <translation>Als Zusammenfassung ausgelassene Zeilen: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a name, each taken as a part: {lines}.</source>
      <translation>Zeilen ohne Namen, jede als ein Teil gewertet: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a reading: {lines}.</source>
      <translation>Zeilen ohne Messwert: {lines}.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Glied</translation>
    </message>
    <message>
      <source>Linked to</source>
      <translation>Verknüpft mit</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Glieder</translation>
    </message>
    <message>
      <source>List every dimension's tolerance and what is wrong with the drawings; needs no selection</source>
      <translation>Die Toleranz jedes Maßes und die Mängel der Zeichnungen auflisten; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Locating fit, assumed: no joint moves here and no intent is recorded.</source>
      <translation>Zentriersitz angenommen: Hier bewegt sich kein Gelenk, und es ist keine Vorgabe hinterlegt.</translation>
    </message>
    <message>
      <source>Loose running</source>
      <translation>Weiter Laufsitz</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Unteres Abmaß</translation>
    </message>
    <message>
      <source>Lower (µm)</source>
      <translation>Unt. Abmaß (µm)</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Untere Grenze</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Außendurchmesser</translation>
    </message>
    <message>
      <source>Makers' advice for a solid steel shaft and a steel or cast-iron housing. A light load is up to 0.05 C, a heavy one over 0.1 C.</source>
      <translation>Herstellerempfehlung für eine Vollwelle aus Stahl und ein Gehäuse aus Stahl oder Gusseisen. Leichte Belastung reicht bis 0,05 C, hohe liegt über 0,1 C.</translation>
    </message>
    <message>
      <source>Making it</source>
      <translation>Fertigung</translation>
    </message>
    <message>
      <source>Margin (mm)</source>
      <translation>Reserve (mm)</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Werkstoff</translation>
    </message>
    <message>
      <source>Material removal</source>
      <translation>Materialabtrag</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Paarungen</translation>
    </message>
    <message>
      <source>Mates with {part}, {size}</source>
      <translation>Gepaart mit {part}, {size}</translation>
    </message>
    <message>
      <source>Max (µm)</source>
      <translation>Max. (µm)</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Höchstmaß</translation>
    </message>
    <message>
      <source>Maximum (mm)</source>
      <translation>Höchstmaß (mm)</translation>
    </message>
    <message>
      <source>Maximum clearance</source>
      <translation>Höchstspiel</translation>
    </message>
    <message>
      <source>Maximum interference</source>
      <translation>Höchstübermaß</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Mittelwert (mm)</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Mittleres Spiel</translation>
    </message>
    <message>
      <source>Mean size</source>
      <translation>Mittleres Nennmaß</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Messungen</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Meldung</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Min (µm)</source>
      <translation>Min. (µm)</translation>
    </message>
    <message>
      <source>Min and max are clearances; a negative one is an interference.</source>
      <translation>Min. und Max. geben das Spiel an; ein negatives Spiel ist ein Übermaß.</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Mindestmaß</translation>
    </message>
    <message>
      <source>Minimum (mm)</source>
      <translation>Mindestmaß (mm)</translation>
    </message>
    <message>
      <source>Minimum clearance</source>
      <translation>Mindestspiel</translation>
    </message>
    <message>
      <source>Minimum interference</source>
      <translation>Mindestübermaß</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Kerndurchmesser</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60 in {text}.</source>
      <translation>Minuten und Sekunden in {text} müssen unter 60 liegen.</translation>
    </message>
    <message>
      <source>Model it at the nominal size, {size} mm.</source>
      <translation>Modellieren Sie es mit dem Nennmaß, {size} mm.</translation>
    </message>
    <message>
      <source>Model what goes into the {size} holes.</source>
      <translation>Modellieren Sie, was in die Bohrungen {size} kommt.</translation>
    </message>
    <message>
      <source>Modulus (MPa)</source>
      <translation>E-Modul (MPa)</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo needs numpy, which this Python lacks. Install freecad-iso286[numpy].</source>
      <translation>Monte Carlo benötigt numpy, das in diesem Python fehlt. Installieren Sie freecad-iso286[numpy].</translation>
    </message>
    <message>
      <source>Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, each with its own distribution, normal ones not cut off.</source>
      <translation>Monte Carlo: die mittleren 99,73 % von {count} Stichproben, Startwert {seed}; Glieder unabhängig, jedes mit eigener Verteilung, Normalverteilungen nicht gestutzt.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>More than one chain joins the two: {first}, or {second}. Select the dimensions that you mean, or make the surplus one a reference.</source>
      <translation>Mehr als eine Kette verbindet die beiden: {first} oder {second}. Wählen Sie die gemeinten Maße, oder machen Sie das überzählige zum Hilfsmaß.</translation>
    </message>
    <message>
      <source>Most clearance (µm)</source>
      <translation>Höchstspiel (µm)</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Nearest preferred sizes (mm)</source>
      <translation>Nächstliegende Normmaße (mm)</translation>
    </message>
    <message>
      <source>Neither side has a tolerance.</source>
      <translation>Keine der beiden Seiten hat eine Toleranz.</translation>
    </message>
    <message>
      <source>New callouts</source>
      <translation>Neue Maßangaben</translation>
    </message>
    <message>
      <source>New chain</source>
      <translation>Neue Kette</translation>
    </message>
    <message>
      <source>No chain of dimensions in {view} joins the two. Dimension what is missing.</source>
      <translation>Keine Maßkette in {view} verbindet die beiden. Bemaßen Sie, was fehlt.</translation>
    </message>
    <message>
      <source>No class has exactly these limits. Only one marked as inside is a safe substitute.</source>
      <translation>Keine Klasse hat genau diese Grenzmaße. Nur eine als „Innerhalb“ gekennzeichnete ist ein sicherer Ersatz.</translation>
    </message>
    <message>
      <source>No class serves this as well: {reasons}</source>
      <translation>Keine Klasse erfüllt zugleich auch dies: {reasons}</translation>
    </message>
    <message>
      <source>No clear place was found for: {names}.</source>
      <translation>Kein freier Platz gefunden für: {names}.</translation>
    </message>
    <message>
      <source>No column holds readings. The table has: {names}.</source>
      <translation>Keine Spalte enthält Messwerte. Die Tabelle enthält: {names}.</translation>
    </message>
    <message>
      <source>No common grade meets the requirement.</source>
      <translation>Kein gemeinsamer Toleranzgrad erfüllt die Anforderung.</translation>
    </message>
    <message>
      <source>No dimension gives the thread {name}. Use Hole callout.</source>
      <translation>Kein Maß gibt das Gewinde {name} an. Verwenden Sie „Bohrungsangabe“.</translation>
    </message>
    <message>
      <source>No dimension gives the {size} mm from {first} to {second}.</source>
      <translation>Kein Maß gibt die {size} mm von {first} bis {second} an.</translation>
    </message>
    <message>
      <source>No dimension is missing.</source>
      <translation>Es fehlt kein Maß.</translation>
    </message>
    <message>
      <source>No dimension on this page has a tolerance class.</source>
      <translation>Kein Maß auf diesem Blatt hat eine Toleranzklasse.</translation>
    </message>
    <message>
      <source>No dimension shows these tolerances: {names}.</source>
      <translation>Kein Maß zeigt diese Toleranzen: {names}.</translation>
    </message>
    <message>
      <source>No drawing shows this. Run Show model tolerances.</source>
      <translation>Keine Zeichnung zeigt dies. Führen Sie „Modelltoleranzen anzeigen“ aus.</translation>
    </message>
    <message>
      <source>No fit carries it without yielding. Try a longer joint, a thicker hub or a stronger material.</source>
      <translation>Keine Passung überträgt es ohne plastische Verformung. Versuchen Sie eine längere Fuge, eine dickere Nabe oder einen festeren Werkstoff.</translation>
    </message>
    <message>
      <source>No fit in IT5 or coarser meets it.</source>
      <translation>Keine Passung in IT5 oder gröber erfüllt sie.</translation>
    </message>
    <message>
      <source>No fit stays inside the range. These are the nearest misses.</source>
      <translation>Keine Passung bleibt innerhalb des Bereichs. Diese verfehlen ihn am knappsten.</translation>
    </message>
    <message>
      <source>No frame makes this pattern assemble.</source>
      <translation>Mit keinem Toleranzrahmen lässt sich dieses Lochbild fügen.</translation>
    </message>
    <message>
      <source>No further dimension on this page measures a toleranced face.</source>
      <translation>Kein weiteres Maß auf diesem Blatt misst eine tolerierte Fläche.</translation>
    </message>
    <message>
      <source>No larger holes make this pattern assemble.</source>
      <translation>Auch mit größeren Bohrungen lässt sich dieses Lochbild nicht fügen.</translation>
    </message>
    <message>
      <source>No link is free. Mark those whose tolerance may change.</source>
      <translation>Kein Glied ist frei. Markieren Sie die Glieder, deren Toleranz sich ändern darf.</translation>
    </message>
    <message>
      <source>No mate lacks a tolerance.</source>
      <translation>Keiner Paarung fehlt eine Toleranz.</translation>
    </message>
    <message>
      <source>No mates found. Sizes must agree within {size} mm, and axes within {offset} mm.</source>
      <translation>Keine Paarungen gefunden. Maße müssen auf {size} mm und Achsen auf {offset} mm genau übereinstimmen.</translation>
    </message>
    <message>
      <source>No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.</source>
      <translation>Keine Gruppenzahl hält den Bereich ein: Selbst {count} ergeben {low} bis {high} µm. Wählen Sie eine andere Passung.</translation>
    </message>
    <message>
      <source>No one class serves all its mates. Step the diameter, or change a partner.</source>
      <translation>Keine Klasse passt zu allen Paarungen. Setzen Sie den Durchmesser ab, oder ändern Sie ein Gegenstück.</translation>
    </message>
    <message>
      <source>No page {name} has dimensions. These have: {names}.</source>
      <translation>Es gibt kein Blatt {name} mit Maßen. Blätter mit Maßen: {names}.</translation>
    </message>
    <message>
      <source>No parts that touch lead from {first} to {second}.</source>
      <translation>Von {first} zu {second} führt kein Weg über sich berührende Teile.</translation>
    </message>
    <message>
      <source>No view of {part} shows both {first} and {second}.</source>
      <translation>Keine Ansicht von {part} zeigt sowohl {first} als auch {second}.</translation>
    </message>
    <message>
      <source>No view shows these. Add one, or a section.</source>
      <translation>Keine Ansicht zeigt diese. Fügen Sie eine Ansicht oder einen Schnitt hinzu.</translation>
    </message>
    <message>
      <source>No-go</source>
      <translation>Ausschussseite</translation>
    </message>
    <message>
      <source>No-go (mm)</source>
      <translation>Ausschussseite (mm)</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Nennmaß</translation>
    </message>
    <message>
      <source>Not good</source>
      <translation>Nicht gut</translation>
    </message>
    <message>
      <source>Not judged.</source>
      <translation>Nicht bewertet.</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Nicht gemessen</translation>
    </message>
    <message>
      <source>Not understood: {count} × {name}.</source>
      <translation>Nicht verstanden: {count} × {name}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Vermerk</translation>
    </message>
    <message>
      <source>Nothing says where the holes of {part} lie. Give them a position frame.</source>
      <translation>Die Lage der Bohrungen von {part} ist nicht festgelegt. Geben Sie ihnen eine Positionstoleranz.</translation>
    </message>
    <message>
      <source>Nothing says which is the hole, so the first selected was taken for it.</source>
      <translation>Es ist nicht erkennbar, welches Maß die Bohrung ist, daher gilt das zuerst gewählte als Bohrung.</translation>
    </message>
    <message>
      <source>Nothing that is selected has a tolerance of its own.</source>
      <translation>Nichts in der Auswahl hat eine eigene Toleranz.</translation>
    </message>
    <message>
      <source>Nothing was exported. {reasons}</source>
      <translation>Es wurde nichts exportiert. {reasons}</translation>
    </message>
    <message>
      <source>Number the drawings' dimensions with balloons and list them for inspection; needs no selection</source>
      <translation>Die Maße der Zeichnungen mit Hinweisfeldern nummerieren und zur Prüfung auflisten; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Numbers above {limit} are refused.</source>
      <translation>Zahlen über {limit} werden abgelehnt.</translation>
    </message>
    <message>
      <source>Numbers with fewer readings than their quantity: {numbers}.</source>
      <translation>Nummern mit weniger Messwerten als ihre Anzahl: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without a balloon: {numbers}.</source>
      <translation>Nummern ohne Hinweisfeld: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without limits: {numbers}.</source>
      <translation>Nummern ohne Grenzmaße: {numbers}.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>Off by (µm)</source>
      <translation>Abweichung (µm)</translation>
    </message>
    <message>
      <source>Older notes can be typed here: ±0.2, ±IT13/2, or H13, h13, ±IT13/2.</source>
      <translation>Ältere Vermerke können hier eingegeben werden: ±0.2, ±IT13/2 oder H13, h13, ±IT13/2.</translation>
    </message>
    <message>
      <source>Older tables round these deviations to whole micrometres.</source>
      <translation>Ältere Tabellen runden diese Abmaße auf ganze Mikrometer.</translation>
    </message>
    <message>
      <source>One limit has no middle.</source>
      <translation>Ein einzelnes Grenzmaß hat keine Mitte.</translation>
    </message>
    <message>
      <source>One of its datums is left out.</source>
      <translation>Einer seiner Bezüge ist ausgelassen.</translation>
    </message>
    <message>
      <source>Only a length can be a link.</source>
      <translation>Nur eine Länge kann ein Glied sein.</translation>
    </message>
    <message>
      <source>Only holes in two parts can be drilled together.</source>
      <translation>Nur Bohrungen in zwei Teilen können gemeinsam gebohrt werden.</translation>
    </message>
    <message>
      <source>Only parts that are not good are listed, at most {count}. The CSV file has all.</source>
      <translation>Aufgeführt sind nur Teile, die nicht gut sind, höchstens {count}. Die CSV-Datei enthält alle.</translation>
    </message>
    <message>
      <source>Only {count} parts: the indices are rough. With 95% confidence, Ppk is between {low} and {high}.</source>
      <translation>Nur {count} Teile: Die Indizes sind ungenau. Bei einem Vertrauensniveau von 95 % liegt Ppk zwischen {low} und {high}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <source>Open a STEP file. Its parts go into the active document.</source>
      <translation>Öffnen Sie eine STEP-Datei. Ihre Teile kommen in das aktive Dokument.</translation>
    </message>
    <message>
      <source>Open a document first, or try ISO 286 → Open example.</source>
      <translation>Öffnen Sie zuerst ein Dokument, oder probieren Sie ISO 286 → Beispiel öffnen.</translation>
    </message>
    <message>
      <source>Open as a chain</source>
      <translation>Als Kette öffnen</translation>
    </message>
    <message>
      <source>Open bare example</source>
      <translation>Rohes Beispiel öffnen</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <source>Open or paste a filled inspection sheet, or the readings of one size.</source>
      <translation>Öffnen Sie ein ausgefülltes Prüfprotokoll oder die Messwerte eines Loses für ein Maß, oder fügen Sie die Daten ein.</translation>
    </message>
    <message>
      <source>Open or paste the measured holes and shafts.</source>
      <translation>Öffnen Sie die Messwerte der Bohrungen und Wellen oder fügen Sie sie ein.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <source>Or cool the shaft to</source>
      <translation>Oder Welle kühlen auf</translation>
    </message>
    <message>
      <source>Order: {blank} Inspector: {blank} Date: {blank}</source>
      <translation>Auftrag: {blank} Prüfer: {blank} Datum: {blank}</translation>
    </message>
    <message>
      <source>Other deviation</source>
      <translation>Zweites Abmaß</translation>
    </message>
    <message>
      <source>Other dimensions give this already. Delete it, or put it in brackets.</source>
      <translation>Andere Maße legen dies schon fest. Löschen Sie es, oder setzen Sie es in Klammern.</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Außen</translation>
    </message>
    <message>
      <source>Over 3 up to 500 mm, K, M and N up to IT8 and P to ZC up to IT7 add Δ, here {delta} µm.</source>
      <translation>Über 3 bis 500 mm wird bei K, M und N bis IT8 und bei P bis ZC bis IT7 Δ addiert, hier {delta} µm.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Paar</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paare</translation>
    </message>
    <message>
      <source>Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.</source>
      <translation>Paare: {count}. Übrige Bohrungen: {holes}. Übrige Wellen: {shafts}.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Teil {number}</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Teile</translation>
    </message>
    <message>
      <source>Parts are rigid and judged two at a time. Holes that only dimensions place are taken to be square.</source>
      <translation>Die Teile sind starr und werden paarweise bewertet. Bohrungen, deren Lage nur Maße festlegen, gelten als rechtwinklig.</translation>
    </message>
    <message>
      <source>Parts to measure</source>
      <translation>Zu messende Teile</translation>
    </message>
    <message>
      <source>Parts: {count} ({verdicts}).</source>
      <translation>Teile: {count} ({verdicts}).</translation>
    </message>
    <message>
      <source>Pass. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Erfüllt. {method}: Das Schließmaß beträgt {min} bis {max} mm. Gefordert: {required}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Zellen einfügen</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Rechtwinkligkeit</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Bild</translation>
    </message>
    <message>
      <source>Pins leave too little play for holes that are drilled apart.</source>
      <translation>Stifte lassen zu wenig Spiel für getrennt gebohrte Löcher.</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Flankendurchmesser</translation>
    </message>
    <message>
      <source>Place balloons</source>
      <translation>Hinweisfelder setzen</translation>
    </message>
    <message>
      <source>Place diagram on sheet</source>
      <translation>Diagramm aufs Blatt setzen</translation>
    </message>
    <message>
      <source>Place on sheet</source>
      <translation>Aufs Blatt setzen</translation>
    </message>
    <message>
      <source>Placed on {page}.</source>
      <translation>Auf {page} gesetzt.</translation>
    </message>
    <message>
      <source>Plain bars: share of variance. Hatched bars: share of worst case.</source>
      <translation>Volle Balken: Anteil an der Varianz. Schraffierte Balken: Anteil am Worst Case.</translation>
    </message>
    <message>
      <source>Play. Each axis has its own scale.</source>
      <translation>Spiel. Jede Achse hat ihren eigenen Maßstab.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Querkontraktionszahl</translation>
    </message>
    <message>
      <source>Preferred fit</source>
      <translation>Bevorzugte Passung</translation>
    </message>
    <message>
      <source>Press</source>
      <translation>Presssitz</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Pressverband</translation>
    </message>
    <message>
      <source>Press force</source>
      <translation>Einpresskraft</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Fugendruck</translation>
    </message>
    <message>
      <source>Print the edition year</source>
      <translation>Ausgabejahr angeben</translation>
    </message>
    <message>
      <source>Proposals</source>
      <translation>Vorschläge</translation>
    </message>
    <message>
      <source>Propose fits</source>
      <translation>Passungen vorschlagen</translation>
    </message>
    <message>
      <source>Push</source>
      <translation>Schiebesitz</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Anz.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>RSS</source>
      <translation>RSS</translation>
    </message>
    <message>
      <source>RSS: links independent, normal and centred in their zones, with the limits at ±3σ.</source>
      <translation>RSS: Glieder unabhängig, normalverteilt und mittig in ihren Toleranzfeldern, mit den Grenzmaßen bei ±3σ.</translation>
    </message>
    <message>
      <source>Ranked by a rule of thumb for cost: coarse grades and preferred fits come first.</source>
      <translation>Nach einer Faustregel für die Kosten geordnet: Grobe Toleranzgrade und bevorzugte Passungen stehen zuerst.</translation>
    </message>
    <message>
      <source>Read a STEP file and put its tolerances on the faces; needs no selection</source>
      <translation>Eine STEP-Datei lesen und ihre Toleranzen auf die Flächen setzen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Messwerte</translation>
    </message>
    <message>
      <source>Readings: {count}, from {names}.</source>
      <translation>Messwerte: {count}, aus {names}.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>Recognise bought parts and propose a tolerance for every mate that has none; needs no selection</source>
      <translation>Kaufteile erkennen und für jede Paarung ohne Toleranz eine vorschlagen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Hinterlegen</translation>
    </message>
    <message>
      <source>Recorded intent: {intent}.</source>
      <translation>Hinterlegte Vorgabe: {intent}.</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>Aktualisieren</translation>
    </message>
    <message>
      <source>Rejects (ppm)</source>
      <translation>Fehleranteil (ppm)</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Relative Kosten</translation>
    </message>
    <message>
      <source>Remedy: {remedy}.</source>
      <translation>Abhilfe: {remedy}.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove balloons</source>
      <translation>Hinweisfelder entfernen</translation>
    </message>
    <message>
      <source>Remove from the mate</source>
      <translation>Aus der Paarung entfernen</translation>
    </message>
    <message>
      <source>Remove tolerance</source>
      <translation>Toleranz entfernen</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>Wieder öffnen</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparieren</translation>
    </message>
    <message>
      <source>Replace {names}?</source>
      <translation>{names} ersetzen?</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Bericht…</translation>
    </message>
    <message>
      <source>Required gap (mm)</source>
      <translation>Gefordertes Schließmaß (mm)</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Reverse all signs</source>
      <translation>Alle Vorzeichen umkehren</translation>
    </message>
    <message>
      <source>Review the list, and change any row. Nothing is written until you accept.</source>
      <translation>Prüfen Sie die Liste und ändern Sie Zeilen nach Bedarf. Erst beim Akzeptieren wird etwas geschrieben.</translation>
    </message>
    <message>
      <source>Roughness Rz (µm)</source>
      <translation>Rautiefe Rz (µm)</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Weg</translation>
    </message>
    <message>
      <source>Row {row} is a total and was left out.</source>
      <translation>Zeile {row} ist eine Summe und wurde ausgelassen.</translation>
    </message>
    <message>
      <source>Row {row} may be the result and no link. Delete it, or name it after its part.</source>
      <translation>Zeile {row} ist vielleicht das Ergebnis und kein Glied. Löschen Sie sie, oder benennen Sie sie nach ihrem Teil.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Zeile {row}: {cause}</translation>
    </message>
    <message>
      <source>Rows with the same {column} are one subgroup.</source>
      <translation>Zeilen mit gleichem Wert in {column} bilden eine Untergruppe.</translation>
    </message>
    <message>
      <source>Rows with the same {column} are repeat readings of one part.</source>
      <translation>Zeilen mit gleichem Wert in {column} sind Wiederholmessungen eines Teils.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <source>Run Repair.</source>
      <translation>Führen Sie „Reparieren“ aus.</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Laufsitz</translation>
    </message>
    <message>
      <source>Running fit: {joint} turns here.</source>
      <translation>Laufsitz: {joint} dreht sich hier.</translation>
    </message>
    <message>
      <source>Safety against slip</source>
      <translation>Rutschsicherheit</translation>
    </message>
    <message>
      <source>Safety against yield</source>
      <translation>Sicherheit gegen Fließen</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Stichproben</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <source>Save diagram…</source>
      <translation>Diagramm speichern…</translation>
    </message>
    <message>
      <source>Save or discard the changes first.</source>
      <translation>Speichern oder verwerfen Sie zuerst die Änderungen.</translation>
    </message>
    <message>
      <source>Save these changed files too: {names}.</source>
      <translation>Speichern Sie auch diese geänderten Dateien: {names}.</translation>
    </message>
    <message>
      <source>Save {name} first.</source>
      <translation>Speichern Sie zuerst {name}.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path} wurde gespeichert.</translation>
    </message>
    <message>
      <source>Seats</source>
      <translation>Lagersitze</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <source>Select a hole's and a shaft's dimension, on any pages, to see their fit</source>
      <translation>Das Maß einer Bohrung und das einer Welle auf beliebigen Blättern wählen, um ihre Passung zu sehen</translation>
    </message>
    <message>
      <source>Select a page in the tree first.</source>
      <translation>Wählen Sie zuerst ein Blatt in der Baumansicht.</translation>
    </message>
    <message>
      <source>Select a page of the document that holds the chain.</source>
      <translation>Wählen Sie ein Blatt des Dokuments, das die Kette enthält.</translation>
    </message>
    <message>
      <source>Select a page to put a table of its classes and their deviations on it</source>
      <translation>Ein Blatt wählen, um eine Tabelle seiner Klassen und ihrer Abmaße darauf zu setzen</translation>
    </message>
    <message>
      <source>Select a page to put the table of its ISO 2768 class on it</source>
      <translation>Ein Blatt wählen, um die Tabelle seiner Klasse nach ISO 2768 darauf zu setzen</translation>
    </message>
    <message>
      <source>Select a page to put the tolerances of the model's faces on its matching dimensions</source>
      <translation>Ein Blatt wählen, um die Toleranzen der Modellflächen auf seine zugehörigen Maße zu übertragen</translation>
    </message>
    <message>
      <source>Select a page to state its ISO 2768 class in the title block</source>
      <translation>Ein Blatt wählen, um seine Klasse nach ISO 2768 im Schriftfeld anzugeben</translation>
    </message>
    <message>
      <source>Select a part, then choose what it is or type its number, such as 6205.</source>
      <translation>Wählen Sie ein Teil und dann, was es ist, oder geben Sie seine Nummer ein, etwa 6205.</translation>
    </message>
    <message>
      <source>Select a row first.</source>
      <translation>Wählen Sie zuerst eine Zeile.</translation>
    </message>
    <message>
      <source>Select circles, dimensions or a page to write the count, thread and depth of their holes</source>
      <translation>Kreise, Maße oder ein Blatt wählen, um Anzahl, Gewinde und Tiefe ihrer Bohrungen einzutragen</translation>
    </message>
    <message>
      <source>Select circles, or two lines, in one view.</source>
      <translation>Wählen Sie Kreise oder zwei Linien in einer Ansicht.</translation>
    </message>
    <message>
      <source>Select cylinders, or two opposed parallel planes of one part.</source>
      <translation>Wählen Sie Zylinder oder zwei gegenüberliegende parallele Ebenen eines Teils.</translation>
    </message>
    <message>
      <source>Select dimensions of one document.</source>
      <translation>Wählen Sie Maße aus nur einem Dokument.</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part, then give a tolerance</source>
      <translation>Maße, einen Kreis oder zwei Linien auf einem Blatt oder Flächen eines Teils wählen, dann eine Toleranz angeben</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part.</source>
      <translation>Wählen Sie Maße, einen Kreis oder zwei Linien auf einem Blatt oder Flächen eines Teils.</translation>
    </message>
    <message>
      <source>Select faces of one part.</source>
      <translation>Wählen Sie Flächen nur eines Teils.</translation>
    </message>
    <message>
      <source>Select mates of one size.</source>
      <translation>Wählen Sie Paarungen mit gleichem Nennmaß.</translation>
    </message>
    <message>
      <source>Select one dimension, or none. For several, fill in an inspection sheet.</source>
      <translation>Wählen Sie ein Maß oder keines. Füllen Sie für mehrere ein Prüfprotokoll aus.</translation>
    </message>
    <message>
      <source>Select one part.</source>
      <translation>Wählen Sie genau ein Teil.</translation>
    </message>
    <message>
      <source>Select parts or pages, or nothing, to add the dimensions, centre lines and pages that they lack</source>
      <translation>Teile, Blätter oder nichts wählen, um fehlende Maße, Mittellinien und Blätter zu ergänzen</translation>
    </message>
    <message>
      <source>Select some rows first.</source>
      <translation>Wählen Sie zuerst Zeilen aus.</translation>
    </message>
    <message>
      <source>Select the circles or the diameter dimensions of holes.</source>
      <translation>Wählen Sie die Kreise oder die Durchmessermaße von Bohrungen.</translation>
    </message>
    <message>
      <source>Select the dimensions or faces whose tolerance is to go.</source>
      <translation>Wählen Sie die Maße oder Flächen, deren Toleranz entfernt werden soll.</translation>
    </message>
    <message>
      <source>Select the rows of some dimensions first.</source>
      <translation>Wählen Sie zuerst die Zeilen einiger Maße.</translation>
    </message>
    <message>
      <source>Select the rows of some findings first.</source>
      <translation>Wählen Sie zuerst die Zeilen einiger Befunde.</translation>
    </message>
    <message>
      <source>Select the rows of some mates first.</source>
      <translation>Wählen Sie zuerst die Zeilen einiger Paarungen.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap in one view, or dimensions, or toleranced faces.</source>
      <translation>Wählen Sie die beiden Kanten oder Knotenpunkte eines Schließmaßes in einer Ansicht, oder Maße, oder tolerierte Flächen.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap, some dimensions, a stored chain, or nothing</source>
      <translation>Die beiden Kanten oder Knotenpunkte eines Schließmaßes, einige Maße, eine gespeicherte Kette oder nichts wählen</translation>
    </message>
    <message>
      <source>Select toleranced dimensions or faces to take their tolerance away</source>
      <translation>Tolerierte Maße oder Flächen wählen, um ihre Toleranz zu entfernen</translation>
    </message>
    <message>
      <source>Select two dimensions, a hole's and a shaft's. In the tree, they can be on any pages.</source>
      <translation>Wählen Sie zwei Maße, das einer Bohrung und das einer Welle. In der Baumansicht dürfen sie auf beliebigen Blättern liegen.</translation>
    </message>
    <message>
      <source>Select two parallel planes, or cylinders whose axes lie apart.</source>
      <translation>Wählen Sie zwei parallele Ebenen oder Zylinder mit versetzten Achsen.</translation>
    </message>
    <message>
      <source>Select two straight edges, circles or vertices of one view.</source>
      <translation>Wählen Sie zwei gerade Kanten, Kreise oder Knotenpunkte einer Ansicht.</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <translation>Auslesepaarung</translation>
    </message>
    <message>
      <source>Several columns are headed {name}. Give the position of one.</source>
      <translation>Mehrere Spalten heißen {name}. Geben Sie die Position einer davon an.</translation>
    </message>
    <message>
      <source>Several columns could hold the readings: {names}. Choose among them.</source>
      <translation>Mehrere Spalten könnten die Messwerte enthalten: {names}. Wählen Sie daraus.</translation>
    </message>
    <message>
      <source>Several dimensions are labelled {name}. Use the name of one.</source>
      <translation>Mehrere Maße tragen die Bezeichnung {name}. Verwenden Sie den Namen eines dieser Maße.</translation>
    </message>
    <message>
      <source>Several routes join the two faces. Pick one.</source>
      <translation>Mehrere Wege verbinden die beiden Flächen. Wählen Sie einen.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Schweregrad</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Welle</translation>
    </message>
    <message>
      <source>Shaft (mm)</source>
      <translation>Welle (mm)</translation>
    </message>
    <message>
      <source>Shaft bore ⌀</source>
      <translation>Wellen-Innen-⌀</translation>
    </message>
    <message>
      <source>Shaft from (mm)</source>
      <translation>Welle von (mm)</translation>
    </message>
    <message>
      <source>Shaft stress, von Mises</source>
      <translation>Wellenspannung, von Mises</translation>
    </message>
    <message>
      <source>Shaft to (mm)</source>
      <translation>Welle bis (mm)</translation>
    </message>
    <message>
      <source>Shaft tolerance</source>
      <translation>Wellentoleranz</translation>
    </message>
    <message>
      <source>Shaft {tolerance}</source>
      <translation>Welle {tolerance}</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Wellen</translation>
    </message>
    <message>
      <source>Share of variance</source>
      <translation>Varianzanteil</translation>
    </message>
    <message>
      <source>Share of worst case</source>
      <translation>Anteil am Worst Case</translation>
    </message>
    <message>
      <source>Show model tolerances</source>
      <translation>Modelltoleranzen anzeigen</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Vorzeichen</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>Size (mm)</source>
      <translation>Nennmaß (mm)</translation>
    </message>
    <message>
      <source>Size groups</source>
      <translation>Maßgruppen</translation>
    </message>
    <message>
      <source>Size step</source>
      <translation>Nennmaßbereich</translation>
    </message>
    <message>
      <source>Sizes (part 1)</source>
      <translation>Maße (Teil 1)</translation>
    </message>
    <message>
      <source>Sizes are shown to 0.1 µm.</source>
      <translation>Maße werden auf 0,1 µm genau angezeigt.</translation>
    </message>
    <message>
      <source>Sizes at the middle of their zones, for CAM</source>
      <translation>Maße auf Toleranzmitte, für CAM</translation>
    </message>
    <message>
      <source>Slanted face</source>
      <translation>Schräge Fläche</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Gleitsitz</translation>
    </message>
    <message>
      <source>Slot {size}</source>
      <translation>Langloch {size}</translation>
    </message>
    <message>
      <source>Slots are left to you.</source>
      <translation>Langlöcher müssen Sie selbst bewerten.</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Kleinstwert</translation>
    </message>
    <message>
      <source>Some printed shaft tables give ef as −25 here; −28 agrees with EF and with the formula.</source>
      <translation>Manche gedruckten Wellentabellen nennen hier −25 für ef; −28 stimmt mit EF und mit der Formel überein.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Passtoleranz</translation>
    </message>
    <message>
      <source>Split a fit into size groups, or pair measured holes and shafts; needs no selection</source>
      <translation>Eine Passung in Maßgruppen teilen oder gemessene Bohrungen und Wellen paaren; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Kalkulationstabelle</translation>
    </message>
    <message>
      <source>Stacked pair</source>
      <translation>Paar übereinander</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <source>State the required gap first.</source>
      <translation>Geben Sie zuerst das geforderte Schließmaß an.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <source>Store with the mate</source>
      <translation>Bei der Paarung speichern</translation>
    </message>
    <message>
      <source>Straightness, flatness</source>
      <translation>Geradheit, Ebenheit</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Darstellung</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Subtrahieren</translation>
    </message>
    <message>
      <source>Surface texture</source>
      <translation>Oberflächenangabe</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Symmetrie</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Passungssystem</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Table value</source>
      <translation>Tabellenwert</translation>
    </message>
    <message>
      <source>Take over hand-typed tolerances and mend stale or wrongly printed ones; needs no selection</source>
      <translation>Von Hand eingetragene Toleranzen übernehmen und veraltete oder falsch ausgegebene berichtigen; keine Auswahl nötig</translation>
    </message>
    <message>
      <source>Take {least} to {most} samples.</source>
      <translation>Wählen Sie {least} bis {most} Stichproben.</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Erkannt als</translation>
    </message>
    <message>
      <source>Temperature (°C)</source>
      <translation>Temperatur (°C)</translation>
    </message>
    <message>
      <source>The ISO 286 data of {name} is damaged. Enter it again.</source>
      <translation>Die ISO-286-Daten von {name} sind beschädigt. Geben Sie sie erneut ein.</translation>
    </message>
    <message>
      <source>The Tolerance panel has been closed.</source>
      <translation>Der Aufgabenbereich „Toleranz“ wurde geschlossen.</translation>
    </message>
    <message>
      <source>The assembly check has been closed.</source>
      <translation>Die Baugruppenprüfung wurde geschlossen.</translation>
    </message>
    <message>
      <source>The assembly is large. Check assembly shows its mates.</source>
      <translation>Die Baugruppe ist groß. „Baugruppe prüfen“ zeigt ihre Paarungen.</translation>
    </message>
    <message>
      <source>The class and the printed deviations disagree.</source>
      <translation>Die Klasse und die eingetragenen Abmaße widersprechen sich.</translation>
    </message>
    <message>
      <source>The class {name} contradicts the choice of hole or shaft.</source>
      <translation>Die Klasse {name} widerspricht der Wahl von Bohrung oder Welle.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} mean the same.</source>
      <translation>Die Spalten {first} und {second} bedeuten dasselbe.</translation>
    </message>
    <message>
      <source>The datum of a run-out takes no Ⓜ or Ⓛ.</source>
      <translation>Der Bezug einer Lauftoleranz erhält weder Ⓜ noch Ⓛ.</translation>
    </message>
    <message>
      <source>The diagram is on {page}.</source>
      <translation>Das Diagramm steht auf {page}.</translation>
    </message>
    <message>
      <source>The dimension is broken or not drawn yet. Repair its references first.</source>
      <translation>Das Maß ist defekt oder noch nicht gezeichnet. Reparieren Sie zuerst seine Referenzen.</translation>
    </message>
    <message>
      <source>The document already holds an object {name} that FreeCAD cannot load.</source>
      <translation>Das Dokument enthält bereits ein Objekt {name}, das FreeCAD nicht laden kann.</translation>
    </message>
    <message>
      <source>The document has no solid part to draw.</source>
      <translation>Das Dokument enthält keinen Festkörper zum Zeichnen.</translation>
    </message>
    <message>
      <source>The drawing has changed meanwhile. Look at the new list.</source>
      <translation>Die Zeichnung hat sich inzwischen geändert. Sehen Sie sich die neue Liste an.</translation>
    </message>
    <message>
      <source>The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.</source>
      <translation>Die Zeichnung gibt {drawn} an, das Modell aber {modelled} ({name}). Gleichen Sie beide an.</translation>
    </message>
    <message>
      <source>The drawings have no dimensions to inspect.</source>
      <translation>Die Zeichnungen haben keine zu prüfenden Maße.</translation>
    </message>
    <message>
      <source>The existing note</source>
      <translation>Vorhandener Vermerk</translation>
    </message>
    <message>
      <source>The face of {name} is lost. Delete {name} and tolerance the face again.</source>
      <translation>Die Fläche von {name} ist verloren. Löschen Sie das Objekt {name} und tolerieren Sie die Fläche erneut.</translation>
    </message>
    <message>
      <source>The fasteners are taken to be at most {size}.</source>
      <translation>Für die Verbindungselemente wird höchstens {size} angenommen.</translation>
    </message>
    <message>
      <source>The feature is datum {letter} itself. Refer to another.</source>
      <translation>Das Element ist selbst Bezug {letter}. Verweisen Sie auf einen anderen.</translation>
    </message>
    <message>
      <source>The file cannot be read in the encoding {name}.</source>
      <translation>Die Datei lässt sich in der Kodierung {name} nicht lesen.</translation>
    </message>
    <message>
      <source>The file gives it no value.</source>
      <translation>Die Datei nennt dafür keinen Wert.</translation>
    </message>
    <message>
      <source>The file says {text}, but its model measures {size}.</source>
      <translation>Die Datei nennt {text}, ihr Modell misst aber {size}.</translation>
    </message>
    <message>
      <source>The fit rests on the general tolerance {note}.</source>
      <translation>Die Passung beruht auf der Allgemeintoleranz {note}.</translation>
    </message>
    <message>
      <source>The format rounds the deviation {value} to {printed}.</source>
      <translation>Das Format rundet das Abmaß {value} auf {printed}.</translation>
    </message>
    <message>
      <source>The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.</source>
      <translation>Das Format rundet das Maß {value} auf {printed} und verschiebt so die Grenzmaße. Geben Sie ihm mehr Nachkommastellen.</translation>
    </message>
    <message>
      <source>The frame names datum {letter} twice.</source>
      <translation>Der Toleranzrahmen nennt Bezug {letter} zweimal.</translation>
    </message>
    <message>
      <source>The frames of {part} have different datums.</source>
      <translation>Die Toleranzrahmen von {part} haben verschiedene Bezüge.</translation>
    </message>
    <message>
      <source>The gap is drawn as 0, so the longest dimension was taken to enclose the others.</source>
      <translation>Das Schließmaß ist mit 0 gezeichnet, daher wurde angenommen, dass das längste Maß die anderen umschließt.</translation>
    </message>
    <message>
      <source>The groove is {found}, but {name} has {standard} at ⌀{size}.</source>
      <translation>Die Nut misst {found}, {name} nennt aber {standard} bei ⌀{size}.</translation>
    </message>
    <message>
      <source>The hole has no tolerance.</source>
      <translation>Die Bohrung hat keine Toleranz.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter.</source>
      <translation>Die Bohrung liegt spiegelbildlich zur Welle desselben Buchstabens.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter; no Δ applies at this size and grade.</source>
      <translation>Die Bohrung liegt spiegelbildlich zur Welle desselben Buchstabens; bei diesem Nennmaß und Toleranzgrad gilt kein Δ.</translation>
    </message>
    <message>
      <source>The holes of {part} have no parameter of their own. Make them {size} by hand.</source>
      <translation>Die Bohrungen von {part} haben keinen eigenen Parameter. Ändern Sie sie von Hand auf {size}.</translation>
    </message>
    <message>
      <source>The hub yields.</source>
      <translation>Die Nabe verformt sich plastisch.</translation>
    </message>
    <message>
      <source>The hub's outside diameter must be greater than the size, {size} mm.</source>
      <translation>Der Außendurchmesser der Nabe muss größer als das Nennmaß sein, {size} mm.</translation>
    </message>
    <message>
      <source>The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.</source>
      <translation>Das Messgerät ist zu ungenau: Eine Toleranz von {width} {unit} erfordert eine Messunsicherheit von höchstens {most} {unit}.</translation>
    </message>
    <message>
      <source>The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.</source>
      <translation>Die Passfedernut misst {found} (Breite × Tiefe), DIN 6885 nennt aber {width} × {depth} bei ⌀{size}.</translation>
    </message>
    <message>
      <source>The legs of this angle cannot be measured.</source>
      <translation>Die Schenkel dieses Winkels lassen sich nicht messen.</translation>
    </message>
    <message>
      <source>The limits of {name} are not known.</source>
      <translation>Die Grenzmaße von {name} sind nicht bekannt.</translation>
    </message>
    <message>
      <source>The limits {limits} are not near the size {size}.</source>
      <translation>Die Grenzmaße {limits} liegen nicht nahe am Maß {size}.</translation>
    </message>
    <message>
      <source>The list is sorted or the process drifts, so Cp and Cpk are too high. Go by Pp and Ppk.</source>
      <translation>Die Liste ist sortiert oder der Prozess driftet, daher sind Cp und Cpk zu hoch. Richten Sie sich nach Pp und Ppk.</translation>
    </message>
    <message>
      <source>The loosest pair does not carry {torque} N·m.</source>
      <translation>Das loseste Paar überträgt {torque} N·m nicht.</translation>
    </message>
    <message>
      <source>The loosest pair has no interference left, and carries nothing.</source>
      <translation>Das loseste Paar hat kein Übermaß mehr und überträgt nichts.</translation>
    </message>
    <message>
      <source>The lower limit would not be above 0. Deviations are in {unit}.</source>
      <translation>Das Mindestmaß wäre nicht größer als 0. Abmaße sind in {unit} anzugeben.</translation>
    </message>
    <message>
      <source>The makers' tables end below this size.</source>
      <translation>Die Tabellen der Hersteller enden unterhalb dieses Maßes.</translation>
    </message>
    <message>
      <source>The margin is the clearance left round the tightest fastener in the worst case. 0 assembles.</source>
      <translation>Die Reserve ist das Spiel, das im Worst Case um das engste Verbindungselement bleibt. Bei 0 ist das Fügen möglich.</translation>
    </message>
    <message>
      <source>The measurement uncertainty cannot be negative.</source>
      <translation>Die Messunsicherheit darf nicht negativ sein.</translation>
    </message>
    <message>
      <source>The minimum clearance must be less than the maximum.</source>
      <translation>Das Mindestspiel muss kleiner als das Höchstspiel sein.</translation>
    </message>
    <message>
      <source>The minimum, {minimum} µm, is above the maximum, {maximum} µm.</source>
      <translation>Das Minimum, {minimum} µm, liegt über dem Maximum, {maximum} µm.</translation>
    </message>
    <message>
      <source>The model has changed in the meantime. Start again.</source>
      <translation>Das Modell hat sich inzwischen geändert. Beginnen Sie erneut.</translation>
    </message>
    <message>
      <source>The model has the thread {name} here. Use Hole callout, or change the model.</source>
      <translation>Das Modell hat hier das Gewinde {name}. Verwenden Sie „Bohrungsangabe“, oder ändern Sie das Modell.</translation>
    </message>
    <message>
      <source>The model taps {name} here. Change its Hole feature first.</source>
      <translation>Das Modell hat hier das Gewinde {name}. Ändern Sie zuerst sein Formelement „Bohrung“.</translation>
    </message>
    <message>
      <source>The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.</source>
      <translation>Die Nennmaße sind verschieden: Bohrung {hole} mm, Welle {shaft} mm.</translation>
    </message>
    <message>
      <source>The note {note} does not cover angles.</source>
      <translation>Der Vermerk {note} gilt nicht für Winkel.</translation>
    </message>
    <message>
      <source>The note {note} does not cover lengths.</source>
      <translation>Der Vermerk {note} gilt nicht für Längen.</translation>
    </message>
    <message>
      <source>The note {note} does not cover {size}.</source>
      <translation>Der Vermerk {note} gilt nicht für {size}.</translation>
    </message>
    <message>
      <source>The note {note} goes by the decimals that a dimension prints.</source>
      <translation>Der Vermerk {note} richtet sich nach den Nachkommastellen, die ein Maß zeigt.</translation>
    </message>
    <message>
      <source>The number of groups must be from 1 to {most}.</source>
      <translation>Die Zahl der Gruppen muss zwischen 1 und {most} liegen.</translation>
    </message>
    <message>
      <source>The other links vary by {used} mm, which leaves nothing of the {allowed} mm allowed.</source>
      <translation>Die anderen Glieder streuen um {used} mm, sodass von den zulässigen {allowed} mm nichts bleibt.</translation>
    </message>
    <message>
      <source>The page is not drawn, so its tolerances were not read. Switch Keep Updated on.</source>
      <translation>Das Blatt ist nicht gezeichnet, daher wurden seine Toleranzen nicht gelesen. Schalten Sie „Keep Updated“ ein.</translation>
    </message>
    <message>
      <source>The page is not kept updated, so it may differ from the model. Switch Keep Updated on.</source>
      <translation>Das Blatt wird nicht aktuell gehalten und kann vom Modell abweichen. Schalten Sie „Keep Updated“ ein.</translation>
    </message>
    <message>
      <source>The page states no general tolerance.</source>
      <translation>Das Blatt gibt keine Allgemeintoleranz an.</translation>
    </message>
    <message>
      <source>The page states no general tolerance. Add one with General tolerances.</source>
      <translation>Das Blatt gibt keine Allgemeintoleranz an. Fügen Sie mit „Allgemeintoleranzen“ eine hinzu.</translation>
    </message>
    <message>
      <source>The page states {notes}. Keep one, with General tolerances.</source>
      <translation>Das Blatt gibt {notes} an. Behalten Sie mit „Allgemeintoleranzen“ nur eine Angabe.</translation>
    </message>
    <message>
      <source>The part has changed. Close this panel, and select its faces again.</source>
      <translation>Das Teil hat sich geändert. Schließen Sie dieses Fenster und wählen Sie seine Flächen erneut.</translation>
    </message>
    <message>
      <source>The part has only {count} of these.</source>
      <translation>Das Teil hat davon nur {count}.</translation>
    </message>
    <message>
      <source>The part now has other features like these. Tolerance the whole pattern again.</source>
      <translation>Das Teil hat jetzt weitere solche Elemente. Tolerieren Sie das ganze Muster erneut.</translation>
    </message>
    <message>
      <source>The parts no longer lead from one face to the other. Pick the faces again.</source>
      <translation>Die Teile führen nicht mehr von einer Fläche zur anderen. Wählen Sie die Flächen erneut.</translation>
    </message>
    <message>
      <source>The printed deviations are those of another size.</source>
      <translation>Die eingetragenen Abmaße gehören zu einem anderen Nennmaß.</translation>
    </message>
    <message>
      <source>The required minimum must be below the maximum.</source>
      <translation>Das geforderte Minimum muss unter dem Maximum liegen.</translation>
    </message>
    <message>
      <source>The seed is a whole number from 0 to {most}.</source>
      <translation>Der Startwert ist eine ganze Zahl von 0 bis {most}.</translation>
    </message>
    <message>
      <source>The shaft has no tolerance.</source>
      <translation>Die Welle hat keine Toleranz.</translation>
    </message>
    <message>
      <source>The shaft is modelled {size} mm larger than its hole.</source>
      <translation>Die Welle ist {size} mm größer modelliert als ihre Bohrung.</translation>
    </message>
    <message>
      <source>The shaft is taken to be straight.</source>
      <translation>Die Welle wird als gerade angenommen.</translation>
    </message>
    <message>
      <source>The shaft yields.</source>
      <translation>Die Welle verformt sich plastisch.</translation>
    </message>
    <message>
      <source>The shaft's bore must be less than the size, {size} mm.</source>
      <translation>Die Bohrung der Welle muss kleiner als das Nennmaß sein, {size} mm.</translation>
    </message>
    <message>
      <source>The share is an estimate from {count} pairs of parts: sizes and positions independent, normal and centred, with their limits at ±3σ.</source>
      <translation>Der Anteil ist aus {count} Teilepaaren geschätzt: Maße und Positionen unabhängig, normalverteilt und mittig, mit ihren Grenzen bei ±3σ.</translation>
    </message>
    <message>
      <source>The sheet differs from the drawing at these numbers: {numbers}.</source>
      <translation>Das Protokoll weicht bei diesen Nummern von der Zeichnung ab: {numbers}.</translation>
    </message>
    <message>
      <source>The sheet is out of date; it should read {text}. Run Repair.</source>
      <translation>Das Blatt ist veraltet; dort müsste {text} stehen. Führen Sie „Reparieren“ aus.</translation>
    </message>
    <message>
      <source>The sheet says {text}, but the model measures {size}. Correct one of them.</source>
      <translation>Auf dem Blatt steht {text}, aber das Modell misst {size}. Korrigieren Sie eines von beiden.</translation>
    </message>
    <message>
      <source>The size must be greater than 0.</source>
      <translation>Das Nennmaß muss größer als 0 sein.</translation>
    </message>
    <message>
      <source>The sizes differ from the model by 25.4 times: the file names a wrong unit for its tolerances.</source>
      <translation>Die Maße weichen um den Faktor 25,4 vom Modell ab: Die Datei nennt eine falsche Einheit für ihre Toleranzen.</translation>
    </message>
    <message>
      <source>The smallest hole, {hole}, does not clear the largest fastener, {fastener}.</source>
      <translation>Die kleinste Bohrung, {hole}, lässt dem größten Verbindungselement, {fastener}, kein Spiel.</translation>
    </message>
    <message>
      <source>The table holds no readings.</source>
      <translation>Die Tabelle enthält keine Messwerte.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {size} MB, {lines} lines, {columns} columns and {cells} cells.</source>
      <translation>Die Tabelle ist zu groß: Die Grenzen sind {size} MB, {lines} Zeilen, {columns} Spalten und {cells} Zellen.</translation>
    </message>
    <message>
      <source>The table of {name} has no size {size}.</source>
      <translation>Die Tabelle von {name} enthält das Maß {size} nicht.</translation>
    </message>
    <message>
      <source>The table's own verdict differs for: {names}.</source>
      <translation>Die Bewertung in der Tabelle weicht ab bei: {names}.</translation>
    </message>
    <message>
      <source>The tables of ISO 965-1 have no {name}.</source>
      <translation>Die Tabellen von ISO 965-1 enthalten {name} nicht.</translation>
    </message>
    <message>
      <source>The temperatures are removed.</source>
      <translation>Die Temperaturen sind entfernt.</translation>
    </message>
    <message>
      <source>The temperatures are stored.</source>
      <translation>Die Temperaturen sind gespeichert.</translation>
    </message>
    <message>
      <source>The tightest pair leaves the elastic range, where these figures do not hold.</source>
      <translation>Das engste Paar verlässt den elastischen Bereich; außerhalb davon gelten diese Werte nicht.</translation>
    </message>
    <message>
      <source>The title block has no field {name}.</source>
      <translation>Das Schriftfeld hat kein Feld {name}.</translation>
    </message>
    <message>
      <source>The tolerance chain of this picture was deleted.</source>
      <translation>Die Maßkette zu diesem Bild wurde gelöscht.</translation>
    </message>
    <message>
      <source>The tolerance is for size {typed}, but the size is {size}.</source>
      <translation>Die Toleranz gilt für das Nennmaß {typed}, das Nennmaß ist aber {size}.</translation>
    </message>
    <message>
      <source>The torque needs an interference of {least} µm, and the parts stay elastic up to {most} µm.</source>
      <translation>Das Drehmoment erfordert ein Übermaß von {least} µm, und die Teile bleiben bis {most} µm elastisch.</translation>
    </message>
    <message>
      <source>The two edges are not parallel.</source>
      <translation>Die beiden Kanten sind nicht parallel.</translation>
    </message>
    <message>
      <source>The two faces lie on each other, and no other route joins them.</source>
      <translation>Die beiden Flächen liegen aufeinander, und kein anderer Weg verbindet sie.</translation>
    </message>
    <message>
      <source>The two limits in {text} are equal, which leaves no tolerance.</source>
      <translation>Die beiden Grenzmaße in {text} sind gleich, sodass keine Toleranz bleibt.</translation>
    </message>
    <message>
      <source>The type changes: {before} at 20 °C, {after} in service.</source>
      <translation>Die Passungsart ändert sich: {before} bei 20 °C, {after} im Betrieb.</translation>
    </message>
    <message>
      <source>The upper deviation comes first, but {upper} is below {lower}.</source>
      <translation>Das obere Abmaß steht zuerst, aber {upper} liegt unter {lower}.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower.</source>
      <translation>Das obere Abmaß liegt unter dem unteren.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower. Swap them or correct a sign.</source>
      <translation>Das obere Abmaß liegt unter dem unteren. Vertauschen Sie beide oder korrigieren Sie ein Vorzeichen.</translation>
    </message>
    <message>
      <source>The upper value must be above the lower. Check their signs.</source>
      <translation>Der obere Wert muss über dem unteren liegen. Prüfen Sie die Vorzeichen.</translation>
    </message>
    <message>
      <source>The values of {note} are not known here.</source>
      <translation>Die Werte von {note} sind hier nicht bekannt.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true angle is {size}°.</source>
      <translation>Die Ansicht zeigt ihn verzerrt; der wahre Winkel ist {size}°.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true length is {size} mm.</source>
      <translation>Die Ansicht zeigt es verkürzt; die wahre Länge ist {size} mm.</translation>
    </message>
    <message>
      <source>The widest position frames with which the parts assemble, where they need any.</source>
      <translation>Die größten Positionstoleranzen, mit denen sich die Teile fügen lassen, soweit sie welche brauchen.</translation>
    </message>
    <message>
      <source>The width is that of the open bearing. This one may be wider.</source>
      <translation>Die Breite ist die des offenen Lagers. Dieses kann breiter sein.</translation>
    </message>
    <message>
      <source>The zone is symmetric about the zero line.</source>
      <translation>Das Toleranzfeld liegt symmetrisch zur Nulllinie.</translation>
    </message>
    <message>
      <source>Theoretically exact</source>
      <translation>Theoretisch genau</translation>
    </message>
    <message>
      <source>There is no column {name}. The table has: {names}.</source>
      <translation>Es gibt keine Spalte {name}. Die Tabelle enthält: {names}.</translation>
    </message>
    <message>
      <source>There is no datum {letter}. Put it on a face first.</source>
      <translation>Es gibt keinen Bezug {letter}. Setzen Sie ihn zuerst auf eine Fläche.</translation>
    </message>
    <message>
      <source>There is no dimension {name}. The document has: {names}.</source>
      <translation>Es gibt kein Maß {name}. Das Dokument enthält: {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>Die Datei {path} gibt es nicht.</translation>
    </message>
    <message>
      <source>There is no groove for {name}.</source>
      <translation>Für {name} gibt es keine Nut.</translation>
    </message>
    <message>
      <source>There is no single object {name}.</source>
      <translation>Es gibt kein eindeutiges Objekt {name}.</translation>
    </message>
    <message>
      <source>There is no thread {text}. There is {examples}.</source>
      <translation>Das Gewinde {text} gibt es nicht. Es gibt {examples}.</translation>
    </message>
    <message>
      <source>There is nothing that Repair could mend.</source>
      <translation>Es gibt nichts, was „Reparieren“ beheben könnte.</translation>
    </message>
    <message>
      <source>These classes have exactly the given limits.</source>
      <translation>Diese Klassen haben genau die angegebenen Grenzmaße.</translation>
    </message>
    <message>
      <source>These columns state another size or other limits: {names}.</source>
      <translation>Diese Spalten nennen ein anderes Nennmaß oder andere Grenzmaße: {names}.</translation>
    </message>
    <message>
      <source>This FreeCAD prints {value} as {printed}, in {unit} with no unit.</source>
      <translation>Dieses FreeCAD gibt {value} als {printed} aus, in {unit} ohne Einheitenangabe.</translation>
    </message>
    <message>
      <source>This assumes normally distributed sizes, centred in their zones, with each tolerance equal to 6 σ.</source>
      <translation>Angenommen sind normalverteilte Maße, mittig in ihren Toleranzfeldern, wobei jede Toleranz 6 σ entspricht.</translation>
    </message>
    <message>
      <source>This document has no drawing. Insert a page with TechDraw first.</source>
      <translation>Dieses Dokument hat keine Zeichnung. Fügen Sie zuerst mit TechDraw ein Blatt ein.</translation>
    </message>
    <message>
      <source>This equals the general tolerance, so it can be left out.</source>
      <translation>Dies entspricht der Allgemeintoleranz und kann entfallen.</translation>
    </message>
    <message>
      <source>This hole callout measures no hole. Attach it to its edge again, or delete it.</source>
      <translation>Diese Bohrungsangabe misst keine Bohrung. Heften Sie sie wieder an ihre Kante, oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>This is datum {letter}, and frames refer to it.</source>
      <translation>Dies ist Bezug {letter}, und Toleranzrahmen verweisen darauf.</translation>
    </message>
    <message>
      <source>This is how far {first} reaches beyond {second}, not a gap between them.</source>
      <translation>So weit ragt {first} über {second} hinaus; es ist kein Spalt zwischen ihnen.</translation>
    </message>
    <message>
      <source>This is no inspection sheet. For the readings of one size, give the size and its tolerance.</source>
      <translation>Dies ist kein Prüfprotokoll. Geben Sie für die Messwerte eines Loses das Nennmaß und seine Toleranz an.</translation>
    </message>
    <message>
      <source>This is no text file. Save the table as CSV.</source>
      <translation>Dies ist keine Textdatei. Speichern Sie die Tabelle als CSV.</translation>
    </message>
    <message>
      <source>This is too rough for a size tolerance of {width} µm. About {name} {value} would suit it.</source>
      <translation>Das ist zu rau für eine Maßtoleranz von {width} µm. Passend wäre etwa {name} {value}.</translation>
    </message>
    <message>
      <source>This page states {note}, others {other}. Make them agree, unless that is meant.</source>
      <translation>Dieses Blatt gibt {note} an, andere {other}. Gleichen Sie sie an, sofern das nicht beabsichtigt ist.</translation>
    </message>
    <message>
      <source>This part is</source>
      <translation>Dieses Teil ist</translation>
    </message>
    <message>
      <source>This row can only be accepted or left out.</source>
      <translation>Diese Zeile kann nur akzeptiert oder ausgelassen werden.</translation>
    </message>
    <message>
      <source>This table or picture is out of date. Run Repair.</source>
      <translation>Diese Tabelle oder dieses Bild ist veraltet. Führen Sie „Reparieren“ aus.</translation>
    </message>
    <message>
      <source>Thread gauge {name}</source>
      <translation>Gewindelehre {name}</translation>
    </message>
    <message>
      <source>Thread {name}</source>
      <translation>Gewinde {name}</translation>
    </message>
    <message>
      <source>Thread {name}, pitch {pitch} mm</source>
      <translation>Gewinde {name}, Steigung {pitch} mm</translation>
    </message>
    <message>
      <source>Tick the parts to export.</source>
      <translation>Haken Sie die zu exportierenden Teile an.</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>Festsitz</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <source>Tolerance chain</source>
      <translation>Maßkette</translation>
    </message>
    <message>
      <source>Tolerance unit</source>
      <translation>Toleranzfaktor</translation>
    </message>
    <message>
      <source>Tolerances on the model: {count}.</source>
      <translation>Toleranzen am Modell: {count}.</translation>
    </message>
    <message>
      <source>Too loose (µm)</source>
      <translation>Zu weit (µm)</translation>
    </message>
    <message>
      <source>Too tight (µm)</source>
      <translation>Zu eng (µm)</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Drehmoment</translation>
    </message>
    <message>
      <source>Torque (N·m)</source>
      <translation>Drehmoment (N·m)</translation>
    </message>
    <message>
      <source>Treat as</source>
      <translation>Behandeln als</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Type a size with its tolerance, such as 35 j6 or 20 +0/-0.1.</source>
      <translation>Geben Sie ein Nennmaß mit Toleranz ein, z. B. 35 j6 oder 20 +0/-0.1.</translation>
    </message>
    <message>
      <source>Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0.</source>
      <translation>Geben Sie eine Toleranz ein, z. B. H7, H7/g6, ±0.1 oder +0.2/0.</translation>
    </message>
    <message>
      <source>Type the first link, or select on the drawing and press From selection.</source>
      <translation>Geben Sie das erste Glied ein, oder wählen Sie etwas auf der Zeichnung und klicken Sie auf „Aus Auswahl“.</translation>
    </message>
    <message>
      <source>Type the least and the most that you can accept.</source>
      <translation>Geben Sie den kleinsten und den größten zulässigen Wert ein.</translation>
    </message>
    <message>
      <source>Type the range of clearance. An interference is negative.</source>
      <translation>Geben Sie den Spielbereich ein. Ein Übermaß ist negativ.</translation>
    </message>
    <message>
      <source>Type the size with its tolerance, such as 20 h11.</source>
      <translation>Geben Sie das Nennmaß mit Toleranz ein, z. B. 20 h11.</translation>
    </message>
    <message>
      <source>Typical for: {uses}.</source>
      <translation>Typische Anwendung: {uses}.</translation>
    </message>
    <message>
      <source>UCL</source>
      <translation>OEG</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Messunsicherheit</translation>
    </message>
    <message>
      <source>Under Press fit, type the joint's length and the hub's outside diameter.</source>
      <translation>Geben Sie unter „Pressverband“ die Fügelänge und den Außendurchmesser der Nabe ein.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Unjudged faces: {count}.</source>
      <translation>Nicht bewertete Flächen: {count}.</translation>
    </message>
    <message>
      <source>Updating</source>
      <translation>Aktualisierung</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Oberes Abmaß</translation>
    </message>
    <message>
      <source>Upper (µm)</source>
      <translation>Ob. Abmaß (µm)</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Obere Grenze</translation>
    </message>
    <message>
      <source>Use this fit</source>
      <translation>Passung verwenden</translation>
    </message>
    <message>
      <source>Usual processes</source>
      <translation>Übliche Verfahren</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <source>What is meant</source>
      <translation>Gemeint ist</translation>
    </message>
    <message>
      <source>What it was linked to is deleted, or in a file that is not open.</source>
      <translation>Das verknüpfte Objekt ist gelöscht oder liegt in einer nicht geöffneten Datei.</translation>
    </message>
    <message>
      <source>What {name} links to is missing, so the check is incomplete.</source>
      <translation>Das Ziel der Verknüpfung {name} fehlt, daher ist die Prüfung unvollständig.</translation>
    </message>
    <message>
      <source>What {name} links to is missing.</source>
      <translation>Das Ziel der Verknüpfung {name} fehlt.</translation>
    </message>
    <message>
      <source>When this is off, a change of size leaves old deviations on the sheet until you run Repair.</source>
      <translation>Ist dies ausgeschaltet, bleiben nach einer Maßänderung die alten Abmaße auf dem Blatt, bis Sie „Reparieren“ ausführen.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Width of a parallel key (DIN 6885).</source>
      <translation>Breite einer Passfeder (DIN 6885).</translation>
    </message>
    <message>
      <source>Width {size}</source>
      <translation>Breite {size}</translation>
    </message>
    <message>
      <source>With fewer than {count} parts, the indices are rough.</source>
      <translation>Bei weniger als {count} Teilen sind die Indizes ungenau.</translation>
    </message>
    <message>
      <source>With interference</source>
      <translation>Mit Übermaß</translation>
    </message>
    <message>
      <source>With the other part at 20 °C, the tightest pair then has {play} µm of play (1 µm for each mm of size).</source>
      <translation>Mit dem Gegenstück bei 20 °C hat das engste Paar dann {play} µm Fügespiel (1 µm je mm Nennmaß).</translation>
    </message>
    <message>
      <source>With the zone of {name} moved: IT{grade}</source>
      <translation>Mit verschobenem Toleranzfeld von {name}: IT{grade}</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Rechenweg</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Worst Case</translation>
    </message>
    <message>
      <source>Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C.</source>
      <translation>Worst Case: jedes Glied an seinem ungünstigsten Grenzmaß. Die Teile sind starr und haben 20 °C.</translation>
    </message>
    <message>
      <source>Write in</source>
      <translation>Eintragen in</translation>
    </message>
    <message>
      <source>Write parts as STEP AP242 files with their tolerances; select parts, or nothing for all</source>
      <translation>Teile mit ihren Toleranzen als STEP-AP242-Dateien schreiben; Teile wählen, oder nichts für alle</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Geschrieben</translation>
    </message>
    <message>
      <source>Yield strength (MPa)</source>
      <translation>Streckgrenze (MPa)</translation>
    </message>
    <message>
      <source>Your choice.</source>
      <translation>Ihre Wahl.</translation>
    </message>
    <message>
      <source>a looser fit</source>
      <translation>eine Passung mit mehr Spiel</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>Aluminium</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>Neigung</translation>
    </message>
    <message>
      <source>any process</source>
      <translation>jedes Verfahren</translation>
    </message>
    <message>
      <source>area</source>
      <translation>Flächeninhalt</translation>
    </message>
    <message>
      <source>as you said</source>
      <translation>nach Ihrer Angabe</translation>
    </message>
    <message>
      <source>austenitic stainless steel</source>
      <translation>austenitischer nichtrostender Stahl</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatisch</translation>
    </message>
    <message>
      <source>bearing</source>
      <translation>Wälzlager</translation>
    </message>
    <message>
      <source>bonus from size {number}</source>
      <translation>Bonus aus Maß {number}</translation>
    </message>
    <message>
      <source>bought part</source>
      <translation>Kaufteil</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>Messing</translation>
    </message>
    <message>
      <source>broken edge</source>
      <translation>gebrochene Kante</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>Bronze</translation>
    </message>
    <message>
      <source>bronze rims, bushes, coupling hubs</source>
      <translation>Bronzekränze, Buchsen, Kupplungsnaben</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>von Hand</translation>
    </message>
    <message>
      <source>by hand, oiled</source>
      <translation>von Hand, geölt</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>nach dem Namen</translation>
    </message>
    <message>
      <source>by its sizes alone</source>
      <translation>nur nach den Maßen</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>Gusseisen</translation>
    </message>
    <message>
      <source>choose a name that ends in {names}</source>
      <translation>wählen Sie einen Namen, der auf {names} endet</translation>
    </message>
    <message>
      <source>circular run-out</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <source>class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>class, or deviations in mm</source>
      <translation>Klasse oder Abmaße in mm</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>Spielpassung</translation>
    </message>
    <message>
      <source>close key fit</source>
      <translation>fester Sitz</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grob</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>Koaxialität</translation>
    </message>
    <message>
      <source>coaxiality {zone}</source>
      <translation>Koaxialität {zone}</translation>
    </message>
    <message>
      <source>complete</source>
      <translation>vollständig</translation>
    </message>
    <message>
      <source>cone</source>
      <translation>Kegel</translation>
    </message>
    <message>
      <source>curved surface</source>
      <translation>gekrümmte Fläche</translation>
    </message>
    <message>
      <source>cylinder</source>
      <translation>Zylinder</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>Außenrundschleifen</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>Zylindrizität</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>Bezug</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>Zylinderstift</translation>
    </message>
    <message>
      <source>drilled together at assembly</source>
      <translation>bei Montage gemeinsam gebohrt</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>Bohren</translation>
    </message>
    <message>
      <source>error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>explicit</source>
      <translation>direkt angegeben</translation>
    </message>
    <message>
      <source>face</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>face lost</source>
      <translation>Fläche verloren</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>nicht erfüllt</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>nicht bestanden</translation>
    </message>
    <message>
      <source>fewest for the range</source>
      <translation>so wenige wie nötig</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fein</translation>
    </message>
    <message>
      <source>finer than usual processes reach</source>
      <translation>feiner, als übliche Verfahren erreichen</translation>
    </message>
    <message>
      <source>first choice</source>
      <translation>erste Wahl</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>Ebenheit</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>unzulässig</translation>
    </message>
    <message>
      <source>force or shrink</source>
      <translation>Press- oder Schrumpfsitz</translation>
    </message>
    <message>
      <source>forging, casting or rolling</source>
      <translation>Schmieden, Gießen oder Walzen</translation>
    </message>
    <message>
      <source>free key fit</source>
      <translation>Gleitsitz</translation>
    </message>
    <message>
      <source>general</source>
      <translation>allgemein</translation>
    </message>
    <message>
      <source>given twice</source>
      <translation>doppelt bemaßt</translation>
    </message>
    <message>
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <source>hand hammer; torque needs a key</source>
      <translation>mit Handhammer; Drehmoment erfordert eine Passfeder</translation>
    </message>
    <message>
      <source>heavy hammer; torque needs a key</source>
      <translation>mit schwerem Hammer; Drehmoment erfordert eine Passfeder</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>hohe Belastung</translation>
    </message>
    <message>
      <source>hinge pins, spacers, linkages</source>
      <translation>Gelenkbolzen, Distanzstücke, Gestänge</translation>
    </message>
    <message>
      <source>hint</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>Einheitsbohrung und Einheitswelle</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>Einheitsbohrung</translation>
    </message>
    <message>
      <source>hole or shaft</source>
      <translation>Bohrung oder Welle</translation>
    </message>
    <message>
      <source>hole pattern</source>
      <translation>Lochbild</translation>
    </message>
    <message>
      <source>hubs, flywheels and flanges that carry torque by friction</source>
      <translation>Naben, Schwungräder und Flansche, die Drehmoment reibschlüssig übertragen</translation>
    </message>
    <message>
      <source>idler pulleys, farm machinery, long shafts</source>
      <translation>Losscheiben, Landmaschinen, lange Wellen</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>unvollständig</translation>
    </message>
    <message>
      <source>inner ring turns</source>
      <translation>Innenring dreht</translation>
    </message>
    <message>
      <source>inner ring turns, unless the shaft is grounded</source>
      <translation>Innenring dreht, außer bei fixierter Welle</translation>
    </message>
    <message>
      <source>inner rings of bearings, pulleys, brake discs</source>
      <translation>Wälzlager-Innenringe, Riemenscheiben, Bremsscheiben</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>Übermaßpassung</translation>
    </message>
    <message>
      <source>internal grinding</source>
      <translation>Innenrundschleifen</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
      <source>it must be a file in an existing folder</source>
      <translation>es muss eine Datei in einem vorhandenen Ordner sein</translation>
    </message>
    <message>
      <source>k has one column for IT4 to IT7 and another for all other grades.</source>
      <translation>k hat eine Spalte für IT4 bis IT7 und eine weitere für alle anderen Toleranzgrade.</translation>
    </message>
    <message>
      <source>lapping</source>
      <translation>Läppen</translation>
    </message>
    <message>
      <source>left over</source>
      <translation>übrig</translation>
    </message>
    <message>
      <source>length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>leichte Belastung</translation>
    </message>
    <message>
      <source>line profile</source>
      <translation>Linienprofil</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <source>linear size</source>
      <translation>Längenmaß</translation>
    </message>
    <message>
      <source>load direction varies</source>
      <translation>Lastrichtung unbestimmt</translation>
    </message>
    <message>
      <source>locational clearance</source>
      <translation>Zentriersitz mit Spiel</translation>
    </message>
    <message>
      <source>locational interference</source>
      <translation>Zentriersitz mit Übermaß</translation>
    </message>
    <message>
      <source>locational transition</source>
      <translation>Zentriersitz mit Übergang</translation>
    </message>
    <message>
      <source>made part</source>
      <translation>Fertigungsteil</translation>
    </message>
    <message>
      <source>mallet or hand; torque needs a key</source>
      <translation>mit Schonhammer oder von Hand; Drehmoment erfordert eine Passfeder</translation>
    </message>
    <message>
      <source>maximum</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>mittel</translation>
    </message>
    <message>
      <source>milling</source>
      <translation>Fräsen</translation>
    </message>
    <message>
      <source>minimum</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>neither hole nor shaft basis</source>
      <translation>weder Einheitsbohrung noch Einheitswelle</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>ohne Lage</translation>
    </message>
    <message>
      <source>no size</source>
      <translation>ohne Maß</translation>
    </message>
    <message>
      <source>no size for a bonus</source>
      <translation>kein Maß für einen Bonus</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>none; this grade is taken from the table alone</source>
      <translation>keiner; dieser Toleranzgrad stammt allein aus der Tabelle</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normalverteilt</translation>
    </message>
    <message>
      <source>normal key fit</source>
      <translation>leichter Sitz</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>normale Belastung</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>nicht geprüft</translation>
    </message>
    <message>
      <source>not in its view</source>
      <translation>nicht in der Ansicht</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>nicht bewertet</translation>
    </message>
    <message>
      <source>other</source>
      <translation>anderer</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>nicht erreichbar</translation>
    </message>
    <message>
      <source>out of reach, even with liquid nitrogen</source>
      <translation>nicht erreichbar, auch nicht mit Flüssigstickstoff</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>außer Toleranz</translation>
    </message>
    <message>
      <source>outer ring turns</source>
      <translation>Außenring dreht</translation>
    </message>
    <message>
      <source>over {over} up to {upto} mm</source>
      <translation>über {over} bis {upto} mm</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>Durchdringung</translation>
    </message>
    <message>
      <source>parallel key</source>
      <translation>Passfeder</translation>
    </message>
    <message>
      <source>parallelism</source>
      <translation>Parallelität</translation>
    </message>
    <message>
      <source>parts that are often removed, outer rings of bearings</source>
      <translation>häufig auszubauende Teile, Wälzlager-Außenringe</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>erfüllt</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>bestanden</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>Rechtwinkligkeit</translation>
    </message>
    <message>
      <source>plain bearings, crankshafts</source>
      <translation>Gleitlager, Kurbelwellen</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <source>planing of flats</source>
      <translation>Hobeln ebener Flächen</translation>
    </message>
    <message>
      <source>position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>press</source>
      <translation>mit Presse</translation>
    </message>
    <message>
      <source>press or heavy hammer; torque needs a key</source>
      <translation>mit Presse oder schwerem Hammer; Drehmoment erfordert eine Passfeder</translation>
    </message>
    <message>
      <source>press, heat or cold</source>
      <translation>mit Presse, durch Erwärmen oder Kühlen</translation>
    </message>
    <message>
      <source>pulleys and gears that are mounted once</source>
      <translation>Riemenscheiben und Zahnräder, die nur einmal montiert werden</translation>
    </message>
    <message>
      <source>quills, guide columns, centring spigots</source>
      <translation>Pinolen, Führungssäulen, Zentrieransätze</translation>
    </message>
    <message>
      <source>range of clearance</source>
      <translation>Spielbereich</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>Reiben</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>Hilfsmaß</translation>
    </message>
    <message>
      <source>required</source>
      <translation>gefordert</translation>
    </message>
    <message>
      <source>retaining ring</source>
      <translation>Sicherungsring</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>Nacharbeit</translation>
    </message>
    <message>
      <source>rotors, pinions</source>
      <translation>Rotoren, Ritzel</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>Rundheit</translation>
    </message>
    <message>
      <source>running or sliding</source>
      <translation>Lauf- oder Gleitsitz</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>Ausschuss</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>Schraube</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>Welle</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>Einheitswelle</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>Wellendichtring</translation>
    </message>
    <message>
      <source>shafts in several bearings</source>
      <translation>mehrfach gelagerte Wellen</translation>
    </message>
    <message>
      <source>shock load</source>
      <translation>Stoßbelastung</translation>
    </message>
    <message>
      <source>sliding gears, precise guides</source>
      <translation>Schieberäder, genaue Führungen</translation>
    </message>
    <message>
      <source>slot</source>
      <translation>Nut</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>Kugel</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>Norm</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>Stahl</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>Geradheit</translation>
    </message>
    <message>
      <source>surface grinding of flats</source>
      <translation>Flachschleifen ebener Flächen</translation>
    </message>
    <message>
      <source>surface profile</source>
      <translation>Flächenprofil</translation>
    </message>
    <message>
      <source>surface texture</source>
      <translation>Oberflächenangabe</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>Symmetrie</translation>
    </message>
    <message>
      <source>theoretically exact</source>
      <translation>theoretisch genau</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>Gewinde</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>Titan</translation>
    </message>
    <message>
      <source>total run-out</source>
      <translation>Gesamtlauf</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>Übergangspassung</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>dreieckverteilt</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>Drehen</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>unentschieden</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>gleichverteilt</translation>
    </message>
    <message>
      <source>unjudged</source>
      <translation>nicht bewertet</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>sehr grob</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>x and y from the exact place</source>
      <translation>x und y ab dem theoretisch genauen Ort</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{fastener} meets no hole in {part}.</source>
      <translation>{fastener} trifft in {part} auf keine Bohrung.</translation>
    </message>
    <message>
      <source>{first} and {second}, {holes}:</source>
      <translation>{first} und {second}, {holes}:</translation>
    </message>
    <message>
      <source>{fit} has no interference, so it is no press fit.</source>
      <translation>{fit} hat kein Übermaß und ist daher kein Pressverband.</translation>
    </message>
    <message>
      <source>{holes} drilled together with {part} at assembly</source>
      <translation>{holes} bei Montage mit {part} gemeinsam gebohrt</translation>
    </message>
    <message>
      <source>{joint} is meant to move, but the interference reaches {size} µm.</source>
      <translation>{joint} soll beweglich sein, aber das Übermaß erreicht {size} µm.</translation>
    </message>
    <message>
      <source>{letter} exists only in grades {grades}</source>
      <translation>{letter} gibt es nur in den Toleranzgraden {grades}</translation>
    </message>
    <message>
      <source>{method}: the gap is {min} to {max} mm.</source>
      <translation>{method}: Das Schließmaß beträgt {min} bis {max} mm.</translation>
    </message>
    <message>
      <source>{method}: the limits that {name} must have</source>
      <translation>{method}: die Grenzmaße, die {name} haben muss</translation>
    </message>
    <message>
      <source>{min} to {max} mm</source>
      <translation>{min} bis {max} mm</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.</source>
      <translation>{name} ist bei {size} mm {right}, aber auf dem Blatt steht {wrong}. Führen Sie „Reparieren“ aus.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.</source>
      <translation>{name} ist bei {size} mm {right}, nicht {wrong}. Geben Sie nur eines von beiden an.</translation>
    </message>
    <message>
      <source>{name} can take no hole callout.</source>
      <translation>{name} kann keine Bohrungsangabe aufnehmen.</translation>
    </message>
    <message>
      <source>{name} does not have the shape and sizes of {text}.</source>
      <translation>{name} hat nicht die Form und die Maße von {text}.</translation>
    </message>
    <message>
      <source>{name} drawing</source>
      <translation>Zeichnung {name}</translation>
    </message>
    <message>
      <source>{name} ends at {size} mm</source>
      <translation>{name} endet bei {size} mm</translation>
    </message>
    <message>
      <source>{name} failed to recompute.</source>
      <translation>{name} konnte nicht neu berechnet werden.</translation>
    </message>
    <message>
      <source>{name} gives this place a ± tolerance too. Make it theoretically exact, with Tolerance.</source>
      <translation>{name} gibt diesem Ort zusätzlich eine ±-Toleranz. Machen Sie das Maß mit „Toleranz“ theoretisch genau.</translation>
    </message>
    <message>
      <source>{name} has more than {count} faces, which is refused.</source>
      <translation>{name} hat mehr als {count} Flächen und wird abgelehnt.</translation>
    </message>
    <message>
      <source>{name} has no dimension that could take the limits.</source>
      <translation>{name} hat kein Maß, das die Grenzmaße aufnehmen könnte.</translation>
    </message>
    <message>
      <source>{name} has no limits, and no frame takes their place.</source>
      <translation>{name} hat keine Grenzmaße, und kein Toleranzrahmen ersetzt sie.</translation>
    </message>
    <message>
      <source>{name} has no {face}.</source>
      <translation>{face} gibt es in {name} nicht.</translation>
    </message>
    <message>
      <source>{name} has only the general tolerance {note}.</source>
      <translation>{name} hat nur die Allgemeintoleranz {note}.</translation>
    </message>
    <message>
      <source>{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.</source>
      <translation>{name} hat die Maße des Lagers {number}. Wenn es eines ist, geben Sie das in „Passungen vorschlagen“ an.</translation>
    </message>
    <message>
      <source>{name} is a fit. For one of its parts, write {name} hole or {name} shaft.</source>
      <translation>{name} ist eine Passung. Schreiben Sie {name} hole für die Bohrung oder {name} shaft für die Welle.</translation>
    </message>
    <message>
      <source>{name} is a hole class; a shaft takes small letters, such as g6.</source>
      <translation>{name} ist eine Bohrungsklasse; für Wellen gelten Kleinbuchstaben, z. B. g6.</translation>
    </message>
    <message>
      <source>{name} is a radius. A fit needs diameters or widths.</source>
      <translation>{name} ist ein Radius. Eine Passung braucht Durchmesser oder Breiten.</translation>
    </message>
    <message>
      <source>{name} is a shaft class; a hole takes capitals, such as H7.</source>
      <translation>{name} ist eine Wellenklasse; für Bohrungen gelten Großbuchstaben, z. B. H7.</translation>
    </message>
    <message>
      <source>{name} is an angle; it can only be made a reference.</source>
      <translation>{name} ist ein Winkel und kann nur zum Hilfsmaß gemacht werden.</translation>
    </message>
    <message>
      <source>{name} is an earlier step of its body. Select the finished part.</source>
      <translation>{name} ist ein früherer Schritt des Körpers. Wählen Sie das fertige Teil.</translation>
    </message>
    <message>
      <source>{name} is an external thread, but this is a hole.</source>
      <translation>{name} ist ein Außengewinde, dies ist aber eine Bohrung.</translation>
    </message>
    <message>
      <source>{name} is an internal thread, but this is a shaft.</source>
      <translation>{name} ist ein Innengewinde, dies ist aber eine Welle.</translation>
    </message>
    <message>
      <source>{name} is for sizes over {over} up to {upto} in, but the size is {size} in.</source>
      <translation>{name} gilt für Nennmaße über {over} bis {upto} in, das Nennmaß ist aber {size} in.</translation>
    </message>
    <message>
      <source>{name} is hidden and in no assembly, so it was left out.</source>
      <translation>{name} ist ausgeblendet und in keiner Baugruppe und wurde daher ausgelassen.</translation>
    </message>
    <message>
      <source>{name} is in another document. Save both documents first.</source>
      <translation>{name} liegt in einem anderen Dokument. Speichern Sie zuerst beide Dokumente.</translation>
    </message>
    <message>
      <source>{name} is in the chain twice, so both links would change. Use a common grade.</source>
      <translation>{name} steht zweimal in der Kette, daher würden sich beide Glieder ändern. Verwenden Sie einen gemeinsamen Toleranzgrad.</translation>
    </message>
    <message>
      <source>{name} is known by its designation only; ISO 965 is for M threads.</source>
      <translation>Von {name} ist nur die Bezeichnung bekannt; ISO 965 gilt für M-Gewinde.</translation>
    </message>
    <message>
      <source>{name} is no single part.</source>
      <translation>{name} ist kein einzelnes Teil.</translation>
    </message>
    <message>
      <source>{name} is not a TechDraw dimension.</source>
      <translation>{name} ist kein TechDraw-Maß.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits.</source>
      <translation>{name} ist keine Länge mit zwei Grenzmaßen.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits. Use an inspection sheet.</source>
      <translation>{name} ist keine Länge mit zwei Grenzmaßen. Verwenden Sie ein Prüfprotokoll.</translation>
    </message>
    <message>
      <source>{name} is not the one for ⌀{size}.</source>
      <translation>{name} ist nicht für ⌀{size} vorgesehen.</translation>
    </message>
    <message>
      <source>{name} is placed more than once. Pick the face on one of its links.</source>
      <translation>{name} ist mehrfach platziert. Wählen Sie die Fläche an einer seiner Verknüpfungen.</translation>
    </message>
    <message>
      <source>{name} keeps {count} decimals: with fewer it would print another size.</source>
      <translation>{name} behält {count} Nachkommastellen: Mit weniger würde ein anderes Maß ausgegeben.</translation>
    </message>
    <message>
      <source>{name} may be a thread or a class here. Choose one.</source>
      <translation>{name} kann hier ein Gewinde oder eine Klasse sein. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>{name} must be from {low} to {high}.</source>
      <translation>{name} muss zwischen {low} und {high} liegen.</translation>
    </message>
    <message>
      <source>{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.</source>
      <translation>{name} braucht eine Bohrung von etwa ⌀{hole} oder eine Welle von ⌀{shaft}, nicht ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} needs a size over 0 up to {limit} mm to take a grade.</source>
      <translation>{name} braucht für einen Toleranzgrad ein Nennmaß über 0 bis {limit} mm.</translation>
    </message>
    <message>
      <source>{name} needs a Δ value, and ISO 286 gives none finer than IT3</source>
      <translation>{name} braucht einen Δ-Wert, und ISO 286 nennt keinen für Grade feiner als IT3</translation>
    </message>
    <message>
      <source>{name} needs its links in IT{grade}.</source>
      <translation>{name} braucht Glieder in IT{grade}.</translation>
    </message>
    <message>
      <source>{name} starts above {size} mm</source>
      <translation>{name} beginnt über {size} mm</translation>
    </message>
    <message>
      <source>{name} states a general tolerance that cannot be rewritten. Change it there.</source>
      <translation>{name} gibt eine Allgemeintoleranz an, die sich nicht überschreiben lässt. Ändern Sie sie dort.</translation>
    </message>
    <message>
      <source>{name} states a pair of classes, so it takes no deviations.</source>
      <translation>{name} gibt ein Klassenpaar an und kann daher keine Abmaße erhalten.</translation>
    </message>
    <message>
      <source>{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.</source>
      <translation>{name} stammt aus einem neueren Arbeitsbereich ISO 286 und bleibt unverändert. Aktualisieren Sie das Addon.</translation>
    </message>
    <message>
      <source>{name} would have to be negative. Check the signs.</source>
      <translation>{name} müsste negativ sein. Prüfen Sie die Vorzeichen.</translation>
    </message>
    <message>
      <source>{name} would measure something else at another scale.</source>
      <translation>{name} würde in einem anderen Maßstab etwas anderes messen.</translation>
    </message>
    <message>
      <source>{other} gives the same feature {text}. Keep one of the two tolerances.</source>
      <translation>{other} gibt demselben Geometrieelement {text}. Behalten Sie eine der beiden Toleranzen.</translation>
    </message>
    <message>
      <source>{page} does not say that holes are drilled together. Record that again.</source>
      <translation>Auf {page} steht nicht, dass Bohrungen gemeinsam gebohrt werden. Hinterlegen Sie das erneut.</translation>
    </message>
    <message>
      <source>{path} holds no solids, or it is damaged.</source>
      <translation>{path} enthält keine Festkörper oder ist beschädigt.</translation>
    </message>
    <message>
      <source>{path} is circular: #{number} contains itself.</source>
      <translation>{path} enthält einen Zirkelbezug: #{number} enthält sich selbst.</translation>
    </message>
    <message>
      <source>{path} is larger than 500 MB, which is refused.</source>
      <translation>{path} ist größer als 500 MB und wird abgelehnt.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {count} dimensions on {pages} cannot be checked.</source>
      <translation>{path} fehlt oder enthält das verknüpfte Teil nicht, daher können {count} Maße auf {pages} nicht geprüft werden.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {names} cannot be checked.</source>
      <translation>{path} fehlt oder enthält das verknüpfte Teil nicht, daher ist für {names} keine Prüfung möglich.</translation>
    </message>
    <message>
      <source>{path} is nested too deeply, which is refused.</source>
      <translation>{path} ist zu tief verschachtelt und wird abgelehnt.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or it is damaged.</source>
      <translation>{path} ist kein FreeCAD-Dokument oder ist beschädigt.</translation>
    </message>
    <message>
      <source>{path} is not a STEP file, or it is damaged.</source>
      <translation>{path} ist keine STEP-Datei oder ist beschädigt.</translation>
    </message>
    <message>
      <source>{path} is not an .xlsx workbook, or it is damaged.</source>
      <translation>{path} ist keine .xlsx-Arbeitsmappe oder ist beschädigt.</translation>
    </message>
    <message>
      <source>{path} is only partly loaded. Open it first.</source>
      <translation>{path} ist nur teilweise geladen. Öffnen Sie die Datei zuerst.</translation>
    </message>
    <message>
      <source>{path} is read-only, so nothing was changed.</source>
      <translation>{path} ist schreibgeschützt, daher wurde nichts geändert.</translation>
    </message>
    <message>
      <source>{path} is the input file, which is never changed. Choose another.</source>
      <translation>{path} ist die Eingabedatei, die nie geändert wird. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than 4 GiB, which is refused.</source>
      <translation>{path} ist entpackt größer als 4 GiB und wird abgelehnt.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest class is {first}.</source>
      <translation>{reason}; nächstliegende Klasse bei {size} mm: {first}.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest classes are {first} and {second}.</source>
      <translation>{reason}; nächstliegende Klassen bei {size} mm: {first} und {second}.</translation>
    </message>
    <message>
      <source>{shaft} in {hole}, {size}: {problem}</source>
      <translation>{shaft} in {hole}, {size}: {problem}</translation>
    </message>
    <message>
      <source>{size} holes</source>
      <translation>Bohrungen {size}</translation>
    </message>
    <message>
      <source>{size} mm, clearance {minimum} to {maximum} µm</source>
      <translation>{size} mm, Spiel {minimum} bis {maximum} µm</translation>
    </message>
    <message>
      <source>{text} asks at least as much, so this adds nothing.</source>
      <translation>{text} fordert mindestens ebenso viel, daher bringt dies nichts hinzu.</translation>
    </message>
    <message>
      <source>{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.</source>
      <translation>{text} kann nicht die Weite einer Zone sein. 0 ist nur mit Ⓜ oder Ⓛ zulässig.</translation>
    </message>
    <message>
      <source>{text} does not give two limits.</source>
      <translation>{text} ergibt keine zwei Grenzmaße.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 +0.021/0.</source>
      <translation>{text} enthält kein Nennmaß. Schreiben Sie z. B. 25 +0.021/0.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 H7.</source>
      <translation>{text} enthält kein Nennmaß. Schreiben Sie z. B. 25 H7.</translation>
    </message>
    <message>
      <source>{text} is a size, not a tolerance such as H7 or ±0.1.</source>
      <translation>{text} ist ein Maß, keine Toleranz wie H7 oder ±0.1.</translation>
    </message>
    <message>
      <source>{text} is neither a number nor one of: {names}.</source>
      <translation>{text} ist weder eine Zahl noch einer dieser Werte: {names}.</translation>
    </message>
    <message>
      <source>{text} is no class of this thread. Write it like {examples}.</source>
      <translation>{text} ist keine Toleranzklasse dieses Gewindes. Schreiben Sie sie wie {examples}.</translation>
    </message>
    <message>
      <source>{text} is no datum. Write one letter, such as A.</source>
      <translation>{text} ist kein Bezug. Schreiben Sie einen Buchstaben, etwa A.</translation>
    </message>
    <message>
      <source>{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.</source>
      <translation>{text} ist keine Passung: Zuerst steht die Bohrung in Großbuchstaben, dann die Welle in Kleinbuchstaben, wie in H7/g6.</translation>
    </message>
    <message>
      <source>{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.</source>
      <translation>{text} ist keine Allgemeintoleranz. Schreiben Sie f, m, c oder v, danach bei Bedarf H, K oder L (mK); oder ±0.2; oder ±IT13/2.</translation>
    </message>
    <message>
      <source>{text} is no sign. Write + or -.</source>
      <translation>{text} ist kein Vorzeichen. Schreiben Sie + oder -.</translation>
    </message>
    <message>
      <source>{text} is no style. The styles are {styles}.</source>
      <translation>{text} ist keine Darstellung. Möglich sind: {styles}.</translation>
    </message>
    <message>
      <source>{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.</source>
      <translation>{text} ist kein Gewinde. Schreiben Sie es wie M8, M8x1-6H, 1/4-20 UNC oder G1/4.</translation>
    </message>
    <message>
      <source>{text} is no type of fit.</source>
      <translation>{text} ist keine Passungsart.</translation>
    </message>
    <message>
      <source>{text} is no uncertainty. Write it like 0.005 or 5 µm.</source>
      <translation>{text} ist keine Messunsicherheit. Schreiben Sie z. B. 0.005 oder 5 µm.</translation>
    </message>
    <message>
      <source>{text} is none of: {names}.</source>
      <translation>{text} ist keiner dieser Werte: {names}.</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} ist keine Zahl.</translation>
    </message>
    <message>
      <source>{text} is not a pair of classes such as H7/g6.</source>
      <translation>{text} ist kein Klassenpaar wie H7/g6.</translation>
    </message>
    <message>
      <source>{text} is not a size over 0, such as 25 or 0.5 in.</source>
      <translation>{text} ist kein Maß über 0 wie 25 oder 0.5 in.</translation>
    </message>
    <message>
      <source>{text} is not a tolerance class such as H7 or g6.</source>
      <translation>{text} ist keine Toleranzklasse wie H7 oder g6.</translation>
    </message>
    <message>
      <source>{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore of 3 to 100 mm, such as 6205.</source>
      <translation>{text} ist kein einzelnes Rillenkugellager der Reihe 618, 619, 60, 62 oder 63 mit zylindrischer Bohrung von 3 bis 100 mm, wie 6205.</translation>
    </message>
    <message>
      <source>{text} is not one of: {names}.</source>
      <translation>{text} ist keiner dieser Werte: {names}.</translation>
    </message>
    <message>
      <source>{text} is shown as text only, and is neither checked nor exported.</source>
      <translation>{text} wird nur als Text angezeigt und weder geprüft noch exportiert.</translation>
    </message>
    <message>
      <source>{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.</source>
      <translation>{text} ist zu viel für ein Nennmaß von {size} mm. Abmaße ohne Einheit gelten in {unit}.</translation>
    </message>
    <message>
      <source>{text} looks like an alloy. Give its expansion in µm/(m·K), or one of: {names}.</source>
      <translation>{text} sieht nach einer Legierung aus. Geben Sie ihre Ausdehnung in µm/(m·K) an oder einen dieser Werte: {names}.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count.</source>
      <translation>{text} kann eine Klasse sein oder ein Gewinde, ein Radius oder eine Anzahl.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.</source>
      <translation>{text} kann eine Klasse sein oder ein Gewinde, ein Radius oder eine Anzahl. Ist es eine Klasse, geben Sie sie mit „Toleranz“ ein.</translation>
    </message>
    <message>
      <source>{text} may have a separator of thousands. Leave that out.</source>
      <translation>{text} enthält möglicherweise ein Tausendertrennzeichen. Lassen Sie es weg.</translation>
    </message>
    <message>
      <source>{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{text} mischt Groß- und Kleinbuchstaben: Schreiben Sie {hole} für eine Bohrung oder {shaft} für eine Welle.</translation>
    </message>
    <message>
      <source>{text} names no face. Write it like Body.Face3.</source>
      <translation>{text} benennt keine Fläche. Schreiben Sie es wie Body.Face3.</translation>
    </message>
    <message>
      <source>{text} starts with none of: {names}.</source>
      <translation>{text} beginnt mit keinem dieser Wörter: {names}.</translation>
    </message>
    <message>
      <source>{tolerance} (face lost)</source>
      <translation>{tolerance} (Fläche verloren)</translation>
    </message>
    <message>
      <source>{tolerance} (undefined)</source>
      <translation>{tolerance} (nicht definiert)</translation>
    </message>
    <message>
      <source>{zone} on both parts</source>
      <translation>{zone} an beiden Teilen</translation>
    </message>
    <message>
      <source>{zone} on {part}</source>
      <translation>{zone} an {part}</translation>
    </message>
    <message>
      <source>Ⓜ and Ⓛ are only for the axis or median plane of a feature of size.</source>
      <translation>Ⓜ und Ⓛ gelten nur für die Achse oder Mittelebene eines Größenmaßelements.</translation>
    </message>
    <message>
      <source>Ⓟ is only for the place or direction of an axis or median plane.</source>
      <translation>Ⓟ gilt nur für Ort oder Richtung einer Achse oder Mittelebene.</translation>
    </message>
    <message>
      <source>★ marks preferred classes. Grey ones are undefined at this size.</source>
      <translation>★ kennzeichnet bevorzugte Klassen. Graue sind bei diesem Nennmaß nicht definiert.</translation>
    </message>
  </context>
</TS>
