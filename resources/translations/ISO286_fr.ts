<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <extra-credit>Model-translated. No native speaker has reviewed it.</extra-credit>
  <context>
    <name>ISO286</name>
    <message>
      <source>(left as it is)</source>
      <translation>(reste en l'état)</translation>
    </message>
    <message>
      <source>(yours to decide)</source>
      <translation>(à vous de décider)</translation>
    </message>
    <message>
      <source>, or </source>
      <translation>, ou </translation>
    </message>
    <message>
      <source>A chain needs 1 to {count} links.</source>
      <translation>Une chaîne doit compter de 1 à {count} maillons.</translation>
    </message>
    <message>
      <source>A common grade may change the tolerance of a free link</source>
      <translation>Un degré commun peut modifier la tolérance d'un maillon libre</translation>
    </message>
    <message>
      <source>A face of {name} is lost. Delete {name} and record the mate again.</source>
      <translation>Une face de {name} est perdue. Supprimez l'objet {name} et consignez de nouveau la liaison.</translation>
    </message>
    <message>
      <source>A factor lies between {least} and {most}.</source>
      <translation>Un facteur doit être compris entre {least} et {most}.</translation>
    </message>
    <message>
      <source>A form tolerance such as {name} takes no datum.</source>
      <translation>Une tolérance de forme ({name}) ne prend pas de référence.</translation>
    </message>
    <message>
      <source>A frame has at most three datums.</source>
      <translation>Un cadre compte au plus trois références.</translation>
    </message>
    <message>
      <source>A heading or a position; for repeat readings several, such as 2;3;4</source>
      <translation>Un en-tête ou une position ; plusieurs pour des relevés répétés, comme 2;3;4</translation>
    </message>
    <message>
      <source>A length and an angle cannot be mixed in one tolerance.</source>
      <translation>Une même tolérance ne peut pas mêler une longueur et un angle.</translation>
    </message>
    <message>
      <source>A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1.</source>
      <translation>Une longueur demande ici une classe ou deux écarts, comme 25 H7 ou 25 ±0.1.</translation>
    </message>
    <message>
      <source>A link has one distribution.</source>
      <translation>Un maillon n'a qu'une distribution.</translation>
    </message>
    <message>
      <source>A negative clearance is an interference.</source>
      <translation>Un jeu négatif est un serrage.</translation>
    </message>
    <message>
      <source>A note beside the title block</source>
      <translation>Une note à côté du cartouche</translation>
    </message>
    <message>
      <source>A part with several readings is paired by their mean.</source>
      <translation>Une pièce ayant plusieurs relevés est appariée selon leur moyenne.</translation>
    </message>
    <message>
      <source>A pattern may have up to {count} holes.</source>
      <translation>Un groupe peut compter jusqu'à {count} trous.</translation>
    </message>
    <message>
      <source>A scaled link takes no tolerance. Make it a part of its own.</source>
      <translation>Un lien mis à l'échelle n'accepte pas de tolérance. Faites-en une pièce indépendante.</translation>
    </message>
    <message>
      <source>A screw of {screw} does not fit a hole of {hole}.</source>
      <translation>Une vis {screw} ne va pas dans un trou {hole}.</translation>
    </message>
    <message>
      <source>A selected dimension has been deleted.</source>
      <translation>Une cote sélectionnée a été supprimée.</translation>
    </message>
    <message>
      <source>A sheet has columns for 0 to {count} parts.</source>
      <translation>Une fiche a des colonnes pour 0 à {count} pièces.</translation>
    </message>
    <message>
      <source>A temperature must be from {low:g} to {high:g} °C.</source>
      <translation>La température doit être comprise entre {low:g} et {high:g} °C.</translation>
    </message>
    <message>
      <source>A theoretically exact dimension has no tolerance. Switch that off first.</source>
      <translation>Une cote théorique exacte n'a pas de tolérance. Désactivez d'abord cette option.</translation>
    </message>
    <message>
      <source>A thread goes on the diameter of a hole or a shaft.</source>
      <translation>Un filetage se place sur le diamètre d'un trou ou d'un arbre.</translation>
    </message>
    <message>
      <source>A tolerance has at most {count} characters.</source>
      <translation>Une tolérance compte au plus {count} caractères.</translation>
    </message>
    <message>
      <source>A tolerance of {name} needs a datum.</source>
      <translation>Une tolérance de type {name} demande une référence.</translation>
    </message>
    <message>
      <source>A zone with ⌀ is only for an axis, and one with S⌀ for the centre of a sphere.</source>
      <translation>Une zone avec ⌀ ne vaut que pour un axe, et une zone avec S⌀ pour le centre d'une sphère.</translation>
    </message>
    <message>
      <source>A zone without Ⓟ lets its fastener lean, which takes up play.</source>
      <translation>Une zone sans Ⓟ laisse sa fixation s'incliner, ce qui consomme du jeu.</translation>
    </message>
    <message>
      <source>A {shape} has no {name}. It can have: {names}.</source>
      <translation>Un élément de type {shape} n'admet pas la tolérance « {name} ». Sont possibles : {names}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Accepter</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Acceptés</translation>
    </message>
    <message>
      <source>Accepted: {count}.</source>
      <translation>Acceptés : {count}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add the missing dimensions</source>
      <translation>Ajouter les cotes manquantes</translation>
    </message>
    <message>
      <source>Add what is missing</source>
      <translation>Ajouter ce qui manque</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <source>All holes</source>
      <translation>Tous les alésages</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Toutes les pages</translation>
    </message>
    <message>
      <source>All parts read the same, so the instrument cannot show their scatter.</source>
      <translation>Toutes les pièces donnent le même relevé ; l'instrument ne peut donc pas montrer leur dispersion.</translation>
    </message>
    <message>
      <source>All shafts</source>
      <translation>Tous les arbres</translation>
    </message>
    <message>
      <source>An area takes no tolerance. Tolerance the lengths that make it.</source>
      <translation>Une aire n'accepte pas de tolérance. Tolérancez les longueurs qui la définissent.</translation>
    </message>
    <message>
      <source>An expression sets its text or tolerance. Clear that first.</source>
      <translation>Une expression définit son texte ou sa tolérance. Supprimez-la d'abord.</translation>
    </message>
    <message>
      <source>Angle, by shorter leg</source>
      <translation>Angle, selon le côté le plus court</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <source>Apply the frames</source>
      <translation>Appliquer les cadres</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Flèches</translation>
    </message>
    <message>
      <source>As on {name}.</source>
      <translation>Comme sur {name}.</translation>
    </message>
    <message>
      <source>As the drawing</source>
      <translation>Comme le dessin</translation>
    </message>
    <message>
      <source>Assemble</source>
      <translation>Montables</translation>
    </message>
    <message>
      <source>Assembly without force</source>
      <translation>Montage sans effort</translation>
    </message>
    <message>
      <source>Assembly: {method}.</source>
      <translation>Montage : {method}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>At or above</source>
      <translation>Égale ou supérieure</translation>
    </message>
    <message>
      <source>At or below</source>
      <translation>Égale ou inférieure</translation>
    </message>
    <message>
      <source>At the least interference</source>
      <translation>Au serrage minimal</translation>
    </message>
    <message>
      <source>At the most interference</source>
      <translation>Au serrage maximal</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Effort axial</translation>
    </message>
    <message>
      <source>Axis of {feature}</source>
      <translation>Axe de {feature}</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>Calcul inverse</translation>
    </message>
    <message>
      <source>Balloons without a dimension: {numbers}.</source>
      <translation>Bulles sans cote : {numbers}.</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Roulements</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Alésage</translation>
    </message>
    <message>
      <source>Both dimensions are holes. Select a hole and a shaft.</source>
      <translation>Les deux cotes sont des alésages. Sélectionnez un alésage et un arbre.</translation>
    </message>
    <message>
      <source>Both dimensions are shafts. Select a hole and a shaft.</source>
      <translation>Les deux cotes sont des arbres. Sélectionnez un alésage et un arbre.</translation>
    </message>
    <message>
      <source>Both sides free</source>
      <translation>Deux côtés libres</translation>
    </message>
    <message>
      <source>Bought part</source>
      <translation>Pièce du commerce</translation>
    </message>
    <message>
      <source>Bought parts</source>
      <translation>Pièces du commerce</translation>
    </message>
    <message>
      <source>Build a small gearbox stage with toleranced drawings; needs no selection</source>
      <translation>Construire un petit étage de réducteur avec des dessins tolérancés ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Build the example with no tolerances and no drawings; needs no selection</source>
      <translation>Construire l'exemple sans tolérances ni dessins ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Bushes are taken to keep their limits when pressed in.</source>
      <translation>Les bagues sont supposées garder leurs limites une fois emmanchées.</translation>
    </message>
    <message>
      <source>By numbers</source>
      <translation>Par valeurs</translation>
    </message>
    <message>
      <source>By purpose</source>
      <translation>Par fonction</translation>
    </message>
    <message>
      <source>By torque</source>
      <translation>Par couple</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Indication</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Cannot read the tolerance {text}.</source>
      <translation>Impossible de lire la tolérance {text}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>Impossible de lire {path} : {cause}.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with General tolerances.</source>
      <translation>Impossible de lire {text}. Saisissez-le avec Tolérances générales.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with Tolerance.</source>
      <translation>Impossible de lire {text}. Saisissez cette indication avec Tolérance.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.</source>
      <translation>Impossible de lire {text}. Écrivez par exemple H7, H7/g6, ±0.1, +0.2/0, 25.021/25 ou max.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like {example}.</source>
      <translation>Impossible de lire {text}. Écrivez par exemple {example}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>Impossible d'écrire {path} : {cause}.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Chaîne</translation>
    </message>
    <message>
      <source>Chamfer {size}</source>
      <translation>Chanfrein {size}</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Modifier</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Caractère</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Revérifier</translation>
    </message>
    <message>
      <source>Check assembly</source>
      <translation>Vérifier l'assemblage</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Vérifier le dessin</translation>
    </message>
    <message>
      <source>Check fit</source>
      <translation>Vérifier l'ajustement</translation>
    </message>
    <message>
      <source>Check that the material keeps its strength and hardness at this temperature.</source>
      <translation>Vérifiez que le matériau conserve sa résistance et sa dureté à cette température.</translation>
    </message>
    <message>
      <source>Check the signs of the new links.</source>
      <translation>Vérifiez les signes des nouveaux maillons.</translation>
    </message>
    <message>
      <source>Choose a fit by purpose or by numbers, and see how it behaves; needs no selection</source>
      <translation>Choisir un ajustement par fonction ou par valeurs et voir son comportement ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Classe et écarts</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Classe et limites</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Jeu</translation>
    </message>
    <message>
      <source>Clearance (µm)</source>
      <translation>Jeu (µm)</translation>
    </message>
    <message>
      <source>Clearance hole for M{size} (ISO 273).</source>
      <translation>Trou de passage pour M{size} (ISO 273).</translation>
    </message>
    <message>
      <source>Click a letter, or use ← and →. The other part is dashed.</source>
      <translation>Cliquez sur une lettre, ou utilisez ← et →. L'autre pièce est en pointillés.</translation>
    </message>
    <message>
      <source>Click a row to see its faces. Min and max are clearances.</source>
      <translation>Cliquez sur une ligne pour voir ses faces. Min et max sont des jeux.</translation>
    </message>
    <message>
      <source>Click a row to select it on the sheet.</source>
      <translation>Cliquez sur une ligne pour sélectionner son objet sur la feuille.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Presse-papiers</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Close running</source>
      <translation>Tournant juste</translation>
    </message>
    <message>
      <source>Close running fit: {joint} slides here.</source>
      <translation>Ajustement tournant juste : {joint} coulisse ici.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Fermez d'abord le panneau des tâches ouvert.</translation>
    </message>
    <message>
      <source>Coarse</source>
      <translation>Grossier</translation>
    </message>
    <message>
      <source>Coarsest common grade</source>
      <translation>Degré commun le plus large</translation>
    </message>
    <message>
      <source>Coarsest common grade, moving one zone</source>
      <translation>Degré commun le plus large, en décalant une zone</translation>
    </message>
    <message>
      <source>Coarsest common grade: IT{grade}</source>
      <translation>Degré commun le plus large : IT{grade}</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Colour by verdict</source>
      <translation>Colorer selon le verdict</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <source>Column {column} holds several sizes. Give a table of one size.</source>
      <translation>La colonne {column} contient plusieurs dimensions. Fournissez un tableau d'une seule dimension.</translation>
    </message>
    <message>
      <source>Column {column} may hold signs, factors or tolerances. Head it Sign, Factor, Tolerance or Note.</source>
      <translation>La colonne {column} peut contenir des signes, des facteurs ou des tolérances. Intitulez-la Signe, Facteur, Tolérance ou Note.</translation>
    </message>
    <message>
      <source>Columns left out: {names}.</source>
      <translation>Colonnes ignorées : {names}.</translation>
    </message>
    <message>
      <source>Columns not read as parts: {names}.</source>
      <translation>Colonnes non lues comme des pièces : {names}.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Virgule</translation>
    </message>
    <message>
      <source>Compare the sizes with an old print.</source>
      <translation>Comparez les dimensions à un ancien tirage.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Complétude</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Cône</translation>
    </message>
    <message>
      <source>Contributions</source>
      <translation>Contributions</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Carte de contrôle</translation>
    </message>
    <message>
      <source>Countersunk heads centre their screws, which takes up play.</source>
      <translation>Les têtes fraisées centrent leurs vis, ce qui consomme du jeu.</translation>
    </message>
    <message>
      <source>DIN 7190, elastic: plain rings of one length, at rest, with no keyway or edge stress. Joining smooths away {share} of both roughnesses.</source>
      <translation>DIN 7190, élastique : bagues lisses de même longueur, à l'arrêt, sans rainure de clavette ni contrainte de bord. L'emmanchement lisse {share} des deux rugosités.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Référence</translation>
    </message>
    <message>
      <source>Datum {letter} is already on {name}. Take another letter.</source>
      <translation>La référence {letter} est déjà sur {name}. Prenez une autre lettre.</translation>
    </message>
    <message>
      <source>Datums, frames and textures</source>
      <translation>Références, cadres et états de surface</translation>
    </message>
    <message>
      <source>Decimal sign</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <source>Depth {size}</source>
      <translation>Profondeur {size}</translation>
    </message>
    <message>
      <source>Deviation table</source>
      <translation>Tableau des écarts</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Écarts</translation>
    </message>
    <message>
      <source>Deviations belong under Upper and Lower, limits of size under Max and Min.</source>
      <translation>Les écarts vont sous Upper et Lower, les dimensions limites sous Max et Min.</translation>
    </message>
    <message>
      <source>Deviations or limits (mm)</source>
      <translation>Écarts ou limites (mm)</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Cote</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Cotes</translation>
    </message>
    <message>
      <source>Discard changes</source>
      <translation>Abandonner les modifications</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Distribution</translation>
    </message>
    <message>
      <source>Drawn parts: {parts}. Missing: {missing}. Given twice: {twice}. Unjudged faces: {unjudged}.</source>
      <translation>Pièces dessinées : {parts}. Manquantes : {missing}. En double : {twice}. Faces non jugées : {unjudged}.</translation>
    </message>
    <message>
      <source>Drilled together</source>
      <translation>Contre-perçage</translation>
    </message>
    <message>
      <source>Drilled together at assembly</source>
      <translation>Contre-percés au montage</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Dur</translation>
    </message>
    <message>
      <source>Each figure is for 20 °C or for service, whichever is worse. The parts are pressed at 20 °C.</source>
      <translation>Chaque valeur vaut à 20 °C ou en service, selon le cas le plus défavorable. Les pièces sont emmanchées à 20 °C.</translation>
    </message>
    <message>
      <source>Each part gets its own STEP AP242 file.</source>
      <translation>Chaque pièce a son propre fichier STEP AP242.</translation>
    </message>
    <message>
      <source>Each row is a subgroup, and each reading a part.</source>
      <translation>Chaque ligne est un sous-groupe, et chaque relevé une pièce.</translation>
    </message>
    <message>
      <source>Easy running</source>
      <translation>Tournant libre</translation>
    </message>
    <message>
      <source>Edge radius, chamfer</source>
      <translation>Rayon d'arête, chanfrein</translation>
    </message>
    <message>
      <source>Effective interference</source>
      <translation>Serrage effectif</translation>
    </message>
    <message>
      <source>End float of {first} in {second}</source>
      <translation>Jeu axial de {first} dans {second}</translation>
    </message>
    <message>
      <source>End floats</source>
      <translation>Jeux axiaux</translation>
    </message>
    <message>
      <source>Engaged (mm)</source>
      <translation>Portée (mm)</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Exigence d'enveloppe</translation>
    </message>
    <message>
      <source>Equivalent in the other basis: {fit}, with a clearance of {minimum} to {maximum} µm.</source>
      <translation>Équivalent dans l'autre système : {fit}, avec un jeu de {minimum} à {maximum} µm.</translation>
    </message>
    <message>
      <source>Error of position, of both parts together</source>
      <translation>Écart de position, des deux pièces ensemble</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erreurs</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}. Hints: {hints}.</source>
      <translation>Erreurs : {errors}. Avertissements : {warnings}. Conseils : {hints}.</translation>
    </message>
    <message>
      <source>Exception: M6 over 250 up to 315 mm has its own value.</source>
      <translation>Exception : M6 au-dessus de 250 jusqu'à 315 mm a sa propre valeur.</translation>
    </message>
    <message>
      <source>Exception: over 3 up to 500 mm, N coarser than IT8 ends at the zero line.</source>
      <translation>Exception : au-dessus de 3 jusqu'à 500 mm, N dans les degrés plus larges que IT8 s'arrête à la ligne zéro.</translation>
    </message>
    <message>
      <source>Expansion (µm/(m·K))</source>
      <translation>Dilatation (µm/(m·K))</translation>
    </message>
    <message>
      <source>Expected share of assemblies with interference: {share}.</source>
      <translation>Part attendue d'assemblages avec serrage : {share}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Export with tolerances</source>
      <translation>Exporter avec tolérances</translation>
    </message>
    <message>
      <source>Face at {place}</source>
      <translation>Face à {place}</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Faces</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Facteur</translation>
    </message>
    <message>
      <source>Fail. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Non conforme. {method} : le jeu va de {min} à {max} mm. Exigence : {required}.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Élément</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fichier</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Fichiers</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtre</translation>
    </message>
    <message>
      <source>Find every shaft that sits in a hole and judge its fit; needs no selection</source>
      <translation>Trouver chaque arbre logé dans un alésage et juger son ajustement ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Finding mates</source>
      <translation>Recherche des liaisons</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Constats</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajustement</translation>
    </message>
    <message>
      <source>Fit advisor</source>
      <translation>Assistant d'ajustement</translation>
    </message>
    <message>
      <source>Fit table</source>
      <translation>Tableau des ajustements</translation>
    </message>
    <message>
      <source>Fits inside the range: {count}.</source>
      <translation>Ajustements dans la plage : {count}.</translation>
    </message>
    <message>
      <source>Fits of {name}</source>
      <translation>Ajustements : {name}</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Imposez l'alésage ou l'arbre, pas les deux.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Alésage imposé</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Arbre imposé</translation>
    </message>
    <message>
      <source>Float of {shaft} in {hole}</source>
      <translation>Jeu de {shaft} dans {hole}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Cadres</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <source>FreeCAD cannot draw {name}.</source>
      <translation>FreeCAD ne peut pas dessiner {name}.</translation>
    </message>
    <message>
      <source>FreeCAD cannot open {path}: {cause}</source>
      <translation>FreeCAD ne peut pas ouvrir {path} : {cause}</translation>
    </message>
    <message>
      <source>FreeCAD could not export {name}.</source>
      <translation>FreeCAD n'a pas pu exporter {name}.</translation>
    </message>
    <message>
      <source>FreeCAD {saved} saved this file, and {running} may number its edges differently.</source>
      <translation>Ce fichier a été enregistré par FreeCAD {saved}, et {running} peut numéroter ses arêtes autrement.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Frottement</translation>
    </message>
    <message>
      <source>From selection</source>
      <translation>Depuis la sélection</translation>
    </message>
    <message>
      <source>Fundamental deviation</source>
      <translation>Écart fondamental</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Jeu</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>Jeu (mm)</translation>
    </message>
    <message>
      <source>Gaps and threads</source>
      <translation>Jeux et filetages</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Tolérances générales</translation>
    </message>
    <message>
      <source>General-tolerance table</source>
      <translation>Tableau des tolérances générales</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Géométrie</translation>
    </message>
    <message>
      <source>Geometry (part 2)</source>
      <translation>Géométrie (partie 2)</translation>
    </message>
    <message>
      <source>Give a reason, of at most {count} characters.</source>
      <translation>Donnez un motif, de {count} caractères au plus.</translation>
    </message>
    <message>
      <source>Give a type of fit or a range of clearance.</source>
      <translation>Donnez un type d'ajustement ou une plage de jeu.</translation>
    </message>
    <message>
      <source>Give both the upper and the lower value.</source>
      <translation>Donnez à la fois la valeur supérieure et la valeur inférieure.</translation>
    </message>
    <message>
      <source>Give either a class or deviations, not both: {text}.</source>
      <translation>Donnez soit une classe, soit des écarts, pas les deux : {text}.</translation>
    </message>
    <message>
      <source>Give it the thread {name}, or model a clearance hole.</source>
      <translation>Donnez-lui le filetage {name}, ou modélisez un trou de passage.</translation>
    </message>
    <message>
      <source>Give the deviations in {text} their signs, as in +0.2/-0.1.</source>
      <translation>Donnez leur signe aux écarts dans {text}, comme dans +0.2/-0.1.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), from {low:g} to {high:g}; steel has 11.5.</source>
      <translation>Donnez la dilatation en µm/(m·K), de {low:g} à {high:g} ; celle de l'acier est 11.5.</translation>
    </message>
    <message>
      <source>Give the faces a tolerance first.</source>
      <translation>Donnez d'abord une tolérance aux faces.</translation>
    </message>
    <message>
      <source>Give the length after Ⓟ.</source>
      <translation>Indiquez la longueur après Ⓟ.</translation>
    </message>
    <message>
      <source>Give the links these limits, on the drawing too, and save the chain</source>
      <translation>Donner ces limites aux maillons, sur le dessin aussi, et enregistrer la chaîne</translation>
    </message>
    <message>
      <source>Give the lower value {text} its sign, + or -.</source>
      <translation>Donnez son signe, + ou -, à la valeur inférieure {text}.</translation>
    </message>
    <message>
      <source>Give the uncertainty {text} its unit: mm, µm or in.</source>
      <translation>Indiquez l'unité de l'incertitude {text} : mm, µm ou in.</translation>
    </message>
    <message>
      <source>Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25.</source>
      <translation>Donnez deux écarts en mm ou deux limites, comme +0.021/0 ou 25.021/25.</translation>
    </message>
    <message>
      <source>Give {size} of {part} a tolerance.</source>
      <translation>Donnez une tolérance à {size} de {part}.</translation>
    </message>
    <message>
      <source>Give {text} its unit.</source>
      <translation>Indiquez l'unité de {text}.</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Entre</translation>
    </message>
    <message>
      <source>Go, maximum material (mm)</source>
      <translation>Entre, maximum de matière (mm)</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Degré</translation>
    </message>
    <message>
      <source>Grade factor</source>
      <translation>Facteur du degré</translation>
    </message>
    <message>
      <source>Green: OK. Amber: warning. Red: error. Grey: not judged. Blue: selected.</source>
      <translation>Vert : OK. Orange : avertissement. Rouge : erreur. Gris : non jugé. Bleu : sélection.</translation>
    </message>
    <message>
      <source>Green: given. Red: no size. Orange: no position. Violet: given twice. Grey: unjudged.</source>
      <translation>Vert : cotée. Rouge : sans dimension. Orange : sans position. Violet : cotée deux fois. Gris : non jugée.</translation>
    </message>
    <message>
      <source>Groove for {name}.</source>
      <translation>Gorge pour {name}.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Groupes</translation>
    </message>
    <message>
      <source>Groups: {count}. Clearance: {low} to {high} µm; without sorting, {least} to {most} µm.</source>
      <translation>Groupes : {count}. Jeu : de {low} à {high} µm ; sans tri, de {least} à {most} µm.</translation>
    </message>
    <message>
      <source>Half diameters count from their axes. Add a link for any run-out.</source>
      <translation>Les demi-diamètres sont comptés depuis leurs axes. Ajoutez un maillon pour tout battement.</translation>
    </message>
    <message>
      <source>Heat the hole to</source>
      <translation>Chauffer l'alésage à</translation>
    </message>
    <message>
      <source>Heavy press</source>
      <translation>Pressé dur</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>Conseils</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histogramme</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Alésage</translation>
    </message>
    <message>
      <source>Hole (mm)</source>
      <translation>Alésage (mm)</translation>
    </message>
    <message>
      <source>Hole and shaft have unequal tolerances, so the clearance changes from group to group.</source>
      <translation>L'alésage et l'arbre ont des tolérances inégales ; le jeu change donc d'un groupe à l'autre.</translation>
    </message>
    <message>
      <source>Hole callout</source>
      <translation>Indication de perçage</translation>
    </message>
    <message>
      <source>Hole class over shaft class</source>
      <translation>Classe d'alésage au-dessus de celle de l'arbre</translation>
    </message>
    <message>
      <source>Hole from (mm)</source>
      <translation>Alésage de (mm)</translation>
    </message>
    <message>
      <source>Hole patterns</source>
      <translation>Groupes de trous</translation>
    </message>
    <message>
      <source>Hole to (mm)</source>
      <translation>Alésage à (mm)</translation>
    </message>
    <message>
      <source>Hole tolerance</source>
      <translation>Tolérance de l'alésage</translation>
    </message>
    <message>
      <source>Hole {tolerance}</source>
      <translation>Alésage {tolerance}</translation>
    </message>
    <message>
      <source>Hole: {hole}. Shaft: {shaft}.</source>
      <translation>Alésage : {hole}. Arbre : {shaft}.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Alésages</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Logement</translation>
    </message>
    <message>
      <source>How far bearings may be out of line is for their maker to say.</source>
      <translation>Le désalignement admissible des roulements est à demander à leur fabricant.</translation>
    </message>
    <message>
      <source>How far each stack can move between its shoulders.</source>
      <translation>De combien chaque empilage peut bouger entre ses épaulements.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Moyeu</translation>
    </message>
    <message>
      <source>Hub stress, hoop</source>
      <translation>Contrainte du moyeu, tangentielle</translation>
    </message>
    <message>
      <source>Hub stress, von Mises</source>
      <translation>Contrainte du moyeu, von Mises</translation>
    </message>
    <message>
      <source>Hub ⌀</source>
      <translation>⌀ du moyeu</translation>
    </message>
    <message>
      <source>ISO 2768-1 has the classes f, m, c and v, not {name}.</source>
      <translation>L'ISO 2768-1 a les classes f, m, c et v, pas {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has no table for {name}.</source>
      <translation>L'ISO 2768-2 n'a pas de tableau pour {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has the classes H, K and L, not {name}.</source>
      <translation>L'ISO 2768-2 a les classes H, K et L, pas {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>L'ISO 2768-{name} s'arrête à {limit} mm ; une dimension de {size} mm demande sa propre tolérance.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>L'ISO 2768-{name} commence à {limit} mm ; une dimension de {size} mm demande sa propre tolérance.</translation>
    </message>
    <message>
      <source>ISO 286 class {name}</source>
      <translation>Classe ISO 286 {name}</translation>
    </message>
    <message>
      <source>ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.</source>
      <translation>Les classes ISO 286 s'appliquent aux diamètres et aux largeurs, pas à un rayon. Cotez le diamètre.</translation>
    </message>
    <message>
      <source>ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.</source>
      <translation>Les classes ISO 286 s'appliquent aux longueurs. Pour un angle, donnez des écarts, comme ±0°30'.</translation>
    </message>
    <message>
      <source>ISO 286 defines none of these fits at this size.</source>
      <translation>L'ISO 286 ne définit aucun de ces ajustements pour cette dimension.</translation>
    </message>
    <message>
      <source>ISO 286 ends at {limit} mm, but the size is {size} mm.</source>
      <translation>L'ISO 286 s'arrête à {limit} mm, mais la dimension est de {size} mm.</translation>
    </message>
    <message>
      <source>ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.</source>
      <translation>L'ISO 286 n'a pas de degré {grade}. Les degrés sont 01, 0 et 1 à 18.</translation>
    </message>
    <message>
      <source>ISO 286 has no letter {letter}. It has {letters}.</source>
      <translation>L'ISO 286 n'a pas de lettre {letter}. Elle a {letters}.</translation>
    </message>
    <message>
      <source>ISO 492, Normal class. The limits of the diameters apply to their means.</source>
      <translation>ISO 492, classe Normale. Les limites des diamètres s'appliquent à leurs moyennes.</translation>
    </message>
    <message>
      <source>IT4 and finer are grades for gauges. Consider a wider range, or selective assembly.</source>
      <translation>IT4 et les degrés plus fins sont destinés aux calibres. Envisagez une plage plus large, ou l'assemblage sélectif.</translation>
    </message>
    <message>
      <source>IT{grade} is undefined at {size} mm.</source>
      <translation>IT{grade} n'est pas défini pour {size} mm.</translation>
    </message>
    <message>
      <source>Import CSV…</source>
      <translation>Importer un CSV…</translation>
    </message>
    <message>
      <source>Import with tolerances</source>
      <translation>Importer avec tolérances</translation>
    </message>
    <message>
      <source>In deep cold, metals shrink about a quarter less than this assumes; allow a margin.</source>
      <translation>À très basse température, les métaux se contractent d'environ un quart de moins que supposé ici ; prévoyez une marge.</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>En service</translation>
    </message>
    <message>
      <source>In the model the feature does not lie to datum {letter} as {name} claims. Choose another datum.</source>
      <translation>Dans le modèle, l'élément n'est pas placé par rapport à la référence {letter} comme le veut la tolérance ({name}). Choisissez une autre référence.</translation>
    </message>
    <message>
      <source>Incomplete. {reasons}</source>
      <translation>Incomplète. {reasons}</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Incluse</translation>
    </message>
    <message>
      <source>Inspection numbers</source>
      <translation>Numéros de contrôle</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Fiche de contrôle</translation>
    </message>
    <message>
      <source>Intended: {intent}. Found: {found}.</source>
      <translation>Prévu : {intent}. Constaté : {found}.</translation>
    </message>
    <message>
      <source>Intended: {intent}. In service: {found}.</source>
      <translation>Prévu : {intent}. En service : {found}.</translation>
    </message>
    <message>
      <source>Intent</source>
      <translation>Intention</translation>
    </message>
    <message>
      <source>Interference (µm)</source>
      <translation>Serrage (µm)</translation>
    </message>
    <message>
      <source>Is {text} in mm? Bare numbers are µm, so add the unit, as in 0.02mm or 0.5um.</source>
      <translation>{text} est-il en mm ? Les nombres sans unité sont en µm ; ajoutez donc l'unité, comme dans 0.02mm ou 0.5um.</translation>
    </message>
    <message>
      <source>It also has {text}.</source>
      <translation>Il y a aussi {text}.</translation>
    </message>
    <message>
      <source>It assembles, with a margin of {size} mm.</source>
      <translation>Le montage est possible, avec une marge de {size} mm.</translation>
    </message>
    <message>
      <source>It cannot be measured.</source>
      <translation>La mesure est impossible.</translation>
    </message>
    <message>
      <source>It cannot be traced to faces of the part, so what it gives may be reported as missing.</source>
      <translation>Elle ne peut être associée à des faces de la pièce ; ce qu'elle donne peut donc être signalé comme manquant.</translation>
    </message>
    <message>
      <source>It could not be moved to {size}.</source>
      <translation>Le passage à {size} a échoué.</translation>
    </message>
    <message>
      <source>It has become {size}, outside its general tolerance.</source>
      <translation>Elle est passée à {size}, hors de sa tolérance générale.</translation>
    </message>
    <message>
      <source>It has no size.</source>
      <translation>La dimension manque.</translation>
    </message>
    <message>
      <source>It has no tolerance ({kind}).</source>
      <translation>Aucune tolérance ({kind}).</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>La tolérance manque.</translation>
    </message>
    <message>
      <source>It has two tolerances that disagree.</source>
      <translation>Ses deux tolérances se contredisent.</translation>
    </message>
    <message>
      <source>It is not certain what {name} measures.</source>
      <translation>Ce que mesure {name} n'est pas certain.</translation>
    </message>
    <message>
      <source>It is not certain which face this balloon points at.</source>
      <translation>La face que désigne cette bulle n'est pas certaine.</translation>
    </message>
    <message>
      <source>It is not traced to faces of the part.</source>
      <translation>Aucune face de la pièce n'y est associée.</translation>
    </message>
    <message>
      <source>It is out of date.</source>
      <translation>Cet élément n'est pas à jour.</translation>
    </message>
    <message>
      <source>It is taken over, so that it follows the model.</source>
      <translation>Elle est reprise afin de suivre le modèle.</translation>
    </message>
    <message>
      <source>It is taken over, so that it prints right in every FreeCAD.</source>
      <translation>Elle est reprise afin de s'imprimer correctement dans tout FreeCAD.</translation>
    </message>
    <message>
      <source>It may be clamped.</source>
      <translation>Un blocage est possible.</translation>
    </message>
    <message>
      <source>It may be meant for other faces than {faces}.</source>
      <translation>D'autres faces que {faces} sont peut-être visées.</translation>
    </message>
    <message>
      <source>It may not assemble: the margin is {size} mm.</source>
      <translation>Le montage peut échouer : la marge est de {size} mm.</translation>
    </message>
    <message>
      <source>It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.</source>
      <translation>Elle mesurait {size}, et a sauté sur un autre élément. Rattachez-la, ou confirmez-la avec Tolérance.</translation>
    </message>
    <message>
      <source>It measures nothing. Attach it to its edges again, or delete it.</source>
      <translation>Elle ne mesure rien. Rattachez-la à ses arêtes ou supprimez-la.</translation>
    </message>
    <message>
      <source>It was imported as text only.</source>
      <translation>L'import n'en a gardé que le texte.</translation>
    </message>
    <message>
      <source>Its columns give different tolerances.</source>
      <translation>Ses colonnes donnent des tolérances différentes.</translation>
    </message>
    <message>
      <source>Its depth is drawn as {size}.</source>
      <translation>Sa profondeur est cotée {size}.</translation>
    </message>
    <message>
      <source>Its dimension is on no page.</source>
      <translation>Sa cote n'est sur aucune page.</translation>
    </message>
    <message>
      <source>Its numbers are ambiguous. Add a header such as Name, Sign, Size, Upper, Lower.</source>
      <translation>Ses nombres sont ambigus. Ajoutez un en-tête tel que Name, Sign, Size, Upper, Lower.</translation>
    </message>
    <message>
      <source>Its part has no ⌀{size}. Check which edges it measures.</source>
      <translation>Sa pièce n'a pas de ⌀{size}. Vérifiez quelles arêtes la cote mesure.</translation>
    </message>
    <message>
      <source>Its part is in another file. Put it on the face there, with Tolerance.</source>
      <translation>Sa pièce est dans un autre fichier. Placez-y l'indication sur la face, avec Tolérance.</translation>
    </message>
    <message>
      <source>Its partner is {name}.</source>
      <translation>Sa pièce conjuguée est {name}.</translation>
    </message>
    <message>
      <source>Its partner needs a class first.</source>
      <translation>Sa pièce conjuguée doit d'abord avoir une classe.</translation>
    </message>
    <message>
      <source>Its signs contradict each other.</source>
      <translation>Ses signes se contredisent.</translation>
    </message>
    <message>
      <source>Its text gives no size.</source>
      <translation>Son texte ne donne aucune dimension.</translation>
    </message>
    <message>
      <source>Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.</source>
      <translation>Ses deux écarts ne forment pas une tolérance. Terminez la modification, ou saisissez-la avec Tolérance.</translation>
    </message>
    <message>
      <source>Its type changes in service: {found}.</source>
      <translation>Son type change en service : {found}.</translation>
    </message>
    <message>
      <source>Its typed-over value differs from the model.</source>
      <translation>Sa valeur forcée diffère du modèle.</translation>
    </message>
    <message>
      <source>Its value is typed over, so no tolerance could follow the model. Restore the measured value first.</source>
      <translation>Sa valeur est forcée ; aucune tolérance ne pourrait donc suivre le modèle. Rétablissez d'abord la valeur mesurée.</translation>
    </message>
    <message>
      <source>Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.</source>
      <translation>Sa vue est vide ; la vérification est donc impossible. Recalculez et cherchez une pièce ou un fichier manquant.</translation>
    </message>
    <message>
      <source>Its view no longer shows its face. Run Show model tolerances.</source>
      <translation>Sa vue ne montre plus sa face. Lancez Afficher les tolérances du modèle.</translation>
    </message>
    <message>
      <source>J has a table of its own.</source>
      <translation>J a son propre tableau.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Juger selon</translation>
    </message>
    <message>
      <source>Judge by the mean</source>
      <translation>Juger selon la moyenne</translation>
    </message>
    <message>
      <source>Judge measured parts; select a dimension to use its limits, or nothing</source>
      <translation>Juger des pièces mesurées ; sélectionnez une cote pour utiliser ses limites, ou rien</translation>
    </message>
    <message>
      <source>Keep callouts and tables current</source>
      <translation>Tenir à jour les indications et les tableaux</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Clavettes</translation>
    </message>
    <message>
      <source>Keyway in a hub</source>
      <translation>Rainure de moyeu</translation>
    </message>
    <message>
      <source>Keyway in a shaft</source>
      <translation>Rainure d'arbre</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Nature</translation>
    </message>
    <message>
      <source>Kind of dimension</source>
      <translation>Nature de la cote</translation>
    </message>
    <message>
      <source>LCL</source>
      <translation>LCI</translation>
    </message>
    <message>
      <source>Larger holes</source>
      <translation>Trous plus grands</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Plus grande valeur</translation>
    </message>
    <message>
      <source>Largest angle between the axes</source>
      <translation>Angle maximal entre les axes</translation>
    </message>
    <message>
      <source>Largest difference listed as a gap</source>
      <translation>Différence maximale listée comme simple jeu</translation>
    </message>
    <message>
      <source>Largest offset of the axes</source>
      <translation>Décalage maximal des axes</translation>
    </message>
    <message>
      <source>Largest size difference of a fit</source>
      <translation>Différence de dimension maximale d'un ajustement</translation>
    </message>
    <message>
      <source>Least clearance (µm)</source>
      <translation>Jeu minimal (µm)</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Ignorer</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ignorées</translation>
    </message>
    <message>
      <source>Length (mm)</source>
      <translation>Longueur (mm)</translation>
    </message>
    <message>
      <source>Length {length_mm} mm, hub ⌀{hub_mm}, shaft bore ⌀{bore_mm}, friction {friction}, safety against slip {safety}.</source>
      <translation>Longueur {length_mm} mm, moyeu ⌀{hub_mm}, alésage de l'arbre ⌀{bore_mm}, frottement {friction}, sécurité au glissement {safety}.</translation>
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation>Les longueurs sont en mm.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Lettre</translation>
    </message>
    <message>
      <source>Light drive</source>
      <translation>Légèrement dur</translation>
    </message>
    <message>
      <source>Light drive fit: a key carries the torque.</source>
      <translation>Ajustement légèrement dur : une clavette transmet le couple.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Limits and fits</source>
      <translation>Limites et ajustements</translation>
    </message>
    <message>
      <source>Limits in place of deviations</source>
      <translation>Limites au lieu des écarts</translation>
    </message>
    <message>
      <source>Limits of link {number}, {name}</source>
      <translation>Limites du maillon {number}, {name}</translation>
    </message>
    <message>
      <source>Limits, fits and general tolerances</source>
      <translation>Limites, ajustements et tolérances générales</translation>
    </message>
    <message>
      <source>Line {line} has a stray quotation mark or an overlong cell.</source>
      <translation>La ligne {line} contient un guillemet isolé ou une cellule trop longue.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Check its commas and separators.</source>
      <translation>La ligne {line} a plus de cellules que l'en-tête. Vérifiez ses virgules et ses séparateurs.</translation>
    </message>
    <message>
      <source>Line {line} repeats number {number} with other data.</source>
      <translation>La ligne {line} répète le numéro {number} avec d'autres données.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: write {text} like x 0.03 y -0.02.</source>
      <translation>Ligne {line}, colonne {column} : écrivez {text} sous la forme x 0.03 y -0.02.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} cannot be right.</source>
      <translation>Ligne {line}, colonne {column} : la valeur {text} ne peut pas être juste.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.</source>
      <translation>Ligne {line}, colonne {column} : la valeur {text} est ambiguë. Écrivez-la sans séparateur de milliers.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.</source>
      <translation>Ligne {line}, colonne {column} : {text} est loin de la dimension de {size}. Vérifiez son unité et son séparateur décimal.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far off. Add the exact place: x 20.03 (20).</source>
      <translation>Ligne {line}, colonne {column} : {text} est très éloigné. Ajoutez la position exacte : x 20.03 (20).</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is not a reading.</source>
      <translation>Ligne {line}, colonne {column} : {text} n'est pas un relevé.</translation>
    </message>
    <message>
      <source>Line {line}: is {text} a part? Give it a number like the others, or delete the row.</source>
      <translation>Ligne {line} : {text} est-il une pièce ? Donnez-lui un numéro comme aux autres, ou supprimez la ligne.</translation>
    </message>
    <message>
      <source>Line {line}: the go and no-go sizes are not the limits.</source>
      <translation>Ligne {line} : les dimensions « entre » et « n'entre pas » ne sont pas les limites.</translation>
    </message>
    <message>
      <source>Linear size</source>
      <translation>Dimension linéaire</translation>
    </message>
    <message>
      <source>Lines left out as a title: {lines}.</source>
      <translation>Lignes ignorées en tant que titre : {lines}.</translation>
    </message>
    <message>
      <source>Lines left out as summaries: {lines}.</source>
      <translation>Lignes ignorées en tant que récapitulatifs : {lines}.</translation>
    </message>
    <message>
      <source>Lines without a name, each taken as a part: {lines}.</source>
      <translation>Lignes sans nom, prises chacune pour une pièce : {lines}.</translation>
    </message>
    <message>
      <source>Lines without a reading: {lines}.</source>
      <translation>Lignes sans relevé : {lines}.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Maillon</translation>
    </message>
    <message>
      <source>Linked to</source>
      <translation>Lié à</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Maillons</translation>
    </message>
    <message>
      <source>List every dimension's tolerance and what is wrong with the drawings; needs no selection</source>
      <translation>Lister la tolérance de chaque cote et les défauts des dessins ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Locating fit, assumed: no joint moves here and no intent is recorded.</source>
      <translation>Ajustement de centrage supposé : aucune articulation ne bouge ici et aucune intention n'est consignée.</translation>
    </message>
    <message>
      <source>Loose running</source>
      <translation>Tournant très libre</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Écart inf.</translation>
    </message>
    <message>
      <source>Lower (µm)</source>
      <translation>Écart inf. (µm)</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Limite inférieure</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Diamètre extérieur</translation>
    </message>
    <message>
      <source>Makers' advice for a solid steel shaft and a steel or cast-iron housing. A light load is up to 0.05 C, a heavy one over 0.1 C.</source>
      <translation>Conseil des fabricants pour un arbre plein en acier et un logement en acier ou en fonte. Une charge légère va jusqu'à 0.05 C, une charge forte dépasse 0.1 C.</translation>
    </message>
    <message>
      <source>Making it</source>
      <translation>Fabrication</translation>
    </message>
    <message>
      <source>Margin (mm)</source>
      <translation>Marge (mm)</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Matériau</translation>
    </message>
    <message>
      <source>Material removal</source>
      <translation>Enlèvement de matière</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Liaisons</translation>
    </message>
    <message>
      <source>Mates with {part}, {size}</source>
      <translation>S'ajuste avec {part}, {size}</translation>
    </message>
    <message>
      <source>Max (µm)</source>
      <translation>Max (µm)</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>Maximum (mm)</source>
      <translation>Maximum (mm)</translation>
    </message>
    <message>
      <source>Maximum clearance</source>
      <translation>Jeu maximal</translation>
    </message>
    <message>
      <source>Maximum interference</source>
      <translation>Serrage maximal</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Moyenne</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Moyenne (mm)</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Jeu moyen</translation>
    </message>
    <message>
      <source>Mean size</source>
      <translation>Dimension moyenne</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Message</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Min (µm)</source>
      <translation>Min (µm)</translation>
    </message>
    <message>
      <source>Min and max are clearances; a negative one is an interference.</source>
      <translation>Min et max sont des jeux ; une valeur négative est un serrage.</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>Minimum (mm)</source>
      <translation>Minimum (mm)</translation>
    </message>
    <message>
      <source>Minimum clearance</source>
      <translation>Jeu minimal</translation>
    </message>
    <message>
      <source>Minimum interference</source>
      <translation>Serrage minimal</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Diamètre intérieur</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60 in {text}.</source>
      <translation>Les minutes et les secondes doivent être inférieures à 60 dans {text}.</translation>
    </message>
    <message>
      <source>Model it at the nominal size, {size} mm.</source>
      <translation>Modélisez-le à la dimension nominale, {size} mm.</translation>
    </message>
    <message>
      <source>Model what goes into the {size} holes.</source>
      <translation>Modélisez ce qui va dans les trous {size}.</translation>
    </message>
    <message>
      <source>Modulus (MPa)</source>
      <translation>Module d'Young (MPa)</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte-Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo needs numpy, which this Python lacks. Install freecad-iso286[numpy].</source>
      <translation>Monte-Carlo nécessite numpy, absent de ce Python. Installez freecad-iso286[numpy].</translation>
    </message>
    <message>
      <source>Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, each with its own distribution, normal ones not cut off.</source>
      <translation>Monte-Carlo : les 99.73 % centraux de {count} tirages, graine {seed} ; maillons indépendants, chacun avec sa distribution, les normales n'étant pas tronquées.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Autres</translation>
    </message>
    <message>
      <source>More than one chain joins the two: {first}, or {second}. Select the dimensions that you mean, or make the surplus one a reference.</source>
      <translation>Plusieurs chaînes relient les deux éléments : {first}, ou {second}. Sélectionnez les cotes voulues, ou faites de la cote surabondante une cote auxiliaire.</translation>
    </message>
    <message>
      <source>Most clearance (µm)</source>
      <translation>Jeu maximal (µm)</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Descendre</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Monter</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Nearest preferred sizes (mm)</source>
      <translation>Dimensions normales les plus proches (mm)</translation>
    </message>
    <message>
      <source>Neither side has a tolerance.</source>
      <translation>Aucun des deux côtés n'a de tolérance.</translation>
    </message>
    <message>
      <source>New callouts</source>
      <translation>Nouvelles indications</translation>
    </message>
    <message>
      <source>New chain</source>
      <translation>Nouvelle chaîne</translation>
    </message>
    <message>
      <source>No chain of dimensions in {view} joins the two. Dimension what is missing.</source>
      <translation>Aucune chaîne de cotes dans {view} ne relie les deux éléments. Cotez ce qui manque.</translation>
    </message>
    <message>
      <source>No class has exactly these limits. Only one marked as inside is a safe substitute.</source>
      <translation>Aucune classe n'a exactement ces limites. Seule une classe marquée comme incluse est un substitut sûr.</translation>
    </message>
    <message>
      <source>No class serves this as well: {reasons}</source>
      <translation>Aucune classe ne satisfait aussi à ceci : {reasons}</translation>
    </message>
    <message>
      <source>No clear place was found for: {names}.</source>
      <translation>Aucune place libre n'a été trouvée pour : {names}.</translation>
    </message>
    <message>
      <source>No column holds readings. The table has: {names}.</source>
      <translation>Aucune colonne ne contient de relevés. Le tableau contient : {names}.</translation>
    </message>
    <message>
      <source>No common grade meets the requirement.</source>
      <translation>Aucun degré commun ne satisfait l'exigence.</translation>
    </message>
    <message>
      <source>No dimension gives the thread {name}. Use Hole callout.</source>
      <translation>Aucune cote ne donne le filetage {name}. Utilisez Indication de perçage.</translation>
    </message>
    <message>
      <source>No dimension gives the {size} mm from {first} to {second}.</source>
      <translation>Aucune cote ne donne les {size} mm de {first} à {second}.</translation>
    </message>
    <message>
      <source>No dimension is missing.</source>
      <translation>Aucune cote ne manque.</translation>
    </message>
    <message>
      <source>No dimension on this page has a tolerance class.</source>
      <translation>Aucune cote de cette page n'a de classe de tolérance.</translation>
    </message>
    <message>
      <source>No dimension shows these tolerances: {names}.</source>
      <translation>Aucune cote ne montre ces tolérances : {names}.</translation>
    </message>
    <message>
      <source>No drawing shows this. Run Show model tolerances.</source>
      <translation>Aucun dessin ne le montre. Lancez Afficher les tolérances du modèle.</translation>
    </message>
    <message>
      <source>No fit carries it without yielding. Try a longer joint, a thicker hub or a stronger material.</source>
      <translation>Aucun ajustement ne le transmet sans déformation plastique. Essayez une portée plus longue, un moyeu plus épais ou un matériau plus résistant.</translation>
    </message>
    <message>
      <source>No fit in IT5 or coarser meets it.</source>
      <translation>Aucun ajustement en IT5 ou plus large ne la respecte.</translation>
    </message>
    <message>
      <source>No fit stays inside the range. These are the nearest misses.</source>
      <translation>Aucun ajustement ne reste dans la plage. Voici ceux qui s'en approchent le plus.</translation>
    </message>
    <message>
      <source>No frame makes this pattern assemble.</source>
      <translation>Aucun cadre ne permet le montage de ce groupe de trous.</translation>
    </message>
    <message>
      <source>No further dimension on this page measures a toleranced face.</source>
      <translation>Aucune autre cote de cette page ne mesure une face tolérancée.</translation>
    </message>
    <message>
      <source>No larger holes make this pattern assemble.</source>
      <translation>Même des trous plus grands ne permettent pas le montage de ce groupe.</translation>
    </message>
    <message>
      <source>No link is free. Mark those whose tolerance may change.</source>
      <translation>Aucun maillon n'est libre. Cochez ceux dont la tolérance peut changer.</translation>
    </message>
    <message>
      <source>No mate lacks a tolerance.</source>
      <translation>Aucune liaison ne manque de tolérance.</translation>
    </message>
    <message>
      <source>No mates found. Sizes must agree within {size} mm, and axes within {offset} mm.</source>
      <translation>Aucune liaison trouvée. Les dimensions doivent concorder à {size} mm près, et les axes à {offset} mm près.</translation>
    </message>
    <message>
      <source>No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.</source>
      <translation>Aucun nombre de groupes ne respecte la plage : même avec {count}, on obtient de {low} à {high} µm. Choisissez un autre ajustement.</translation>
    </message>
    <message>
      <source>No one class serves all its mates. Step the diameter, or change a partner.</source>
      <translation>Aucune classe ne convient à toutes ses liaisons. Étagez le diamètre, ou modifiez une pièce conjuguée.</translation>
    </message>
    <message>
      <source>No page {name} has dimensions. These have: {names}.</source>
      <translation>Aucune page {name} n'a de cotes. Celles-ci en ont : {names}.</translation>
    </message>
    <message>
      <source>No parts that touch lead from {first} to {second}.</source>
      <translation>Aucune suite de pièces en contact ne mène de {first} à {second}.</translation>
    </message>
    <message>
      <source>No view of {part} shows both {first} and {second}.</source>
      <translation>Aucune vue de {part} ne montre à la fois {first} et {second}.</translation>
    </message>
    <message>
      <source>No view shows these. Add one, or a section.</source>
      <translation>Aucune vue ne les montre. Ajoutez-en une, ou une coupe.</translation>
    </message>
    <message>
      <source>No-go</source>
      <translation>N'entre pas</translation>
    </message>
    <message>
      <source>No-go (mm)</source>
      <translation>N'entre pas (mm)</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Nominal</translation>
    </message>
    <message>
      <source>Not good</source>
      <translation>Non accepté</translation>
    </message>
    <message>
      <source>Not judged.</source>
      <translation>Non jugé.</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Non mesuré</translation>
    </message>
    <message>
      <source>Not understood: {count} × {name}.</source>
      <translation>Non compris : {count} × {name}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Note</translation>
    </message>
    <message>
      <source>Nothing says where the holes of {part} lie. Give them a position frame.</source>
      <translation>Rien n'indique où se trouvent les trous de {part}. Donnez-leur un cadre de localisation.</translation>
    </message>
    <message>
      <source>Nothing says which is the hole, so the first selected was taken for it.</source>
      <translation>Rien n'indique laquelle est l'alésage ; la première cote sélectionnée a donc été prise comme tel.</translation>
    </message>
    <message>
      <source>Nothing that is selected has a tolerance of its own.</source>
      <translation>Aucun élément sélectionné n'a de tolérance propre.</translation>
    </message>
    <message>
      <source>Nothing was exported. {reasons}</source>
      <translation>Rien n'a été exporté. {reasons}</translation>
    </message>
    <message>
      <source>Number the drawings' dimensions with balloons and list them for inspection; needs no selection</source>
      <translation>Numéroter les cotes des dessins par des bulles et les lister pour le contrôle ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Numbers above {limit} are refused.</source>
      <translation>Les nombres supérieurs à {limit} sont refusés.</translation>
    </message>
    <message>
      <source>Numbers with fewer readings than their quantity: {numbers}.</source>
      <translation>Numéros ayant moins de relevés que leur quantité : {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without a balloon: {numbers}.</source>
      <translation>Numéros sans bulle : {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without limits: {numbers}.</source>
      <translation>Numéros sans limites : {numbers}.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Objet</translation>
    </message>
    <message>
      <source>Off by (µm)</source>
      <translation>Différence (µm)</translation>
    </message>
    <message>
      <source>Older notes can be typed here: ±0.2, ±IT13/2, or H13, h13, ±IT13/2.</source>
      <translation>Les anciennes notes peuvent être saisies ici : ±0.2, ±IT13/2, ou H13, h13, ±IT13/2.</translation>
    </message>
    <message>
      <source>Older tables round these deviations to whole micrometres.</source>
      <translation>Les anciens tableaux arrondissent ces écarts au micromètre entier.</translation>
    </message>
    <message>
      <source>One limit has no middle.</source>
      <translation>Une limite seule n'a pas de milieu.</translation>
    </message>
    <message>
      <source>One of its datums is left out.</source>
      <translation>L'une de ses références est ignorée.</translation>
    </message>
    <message>
      <source>Only a length can be a link.</source>
      <translation>Seule une longueur peut être un maillon.</translation>
    </message>
    <message>
      <source>Only holes in two parts can be drilled together.</source>
      <translation>Seuls des trous de deux pièces peuvent être contre-percés.</translation>
    </message>
    <message>
      <source>Only parts that are not good are listed, at most {count}. The CSV file has all.</source>
      <translation>Seules les pièces non déclarées conformes sont listées, {count} au plus. Le fichier CSV les contient toutes.</translation>
    </message>
    <message>
      <source>Only {count} parts: the indices are rough. With 95% confidence, Ppk is between {low} and {high}.</source>
      <translation>Seulement {count} pièces : les indices sont approximatifs. Avec une confiance de 95 %, Ppk est entre {low} et {high}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <source>Open a STEP file. Its parts go into the active document.</source>
      <translation>Ouvrez un fichier STEP. Ses pièces vont dans le document actif.</translation>
    </message>
    <message>
      <source>Open a document first, or try ISO 286 → Open example.</source>
      <translation>Ouvrez d'abord un document, ou essayez ISO 286 → Ouvrir l'exemple.</translation>
    </message>
    <message>
      <source>Open as a chain</source>
      <translation>Ouvrir comme chaîne</translation>
    </message>
    <message>
      <source>Open bare example</source>
      <translation>Ouvrir l'exemple brut</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Ouvrir l'exemple</translation>
    </message>
    <message>
      <source>Open or paste a filled inspection sheet, or the readings of one size.</source>
      <translation>Ouvrez ou collez une fiche de contrôle remplie, ou un lot de relevés d'une même dimension.</translation>
    </message>
    <message>
      <source>Open or paste the measured holes and shafts.</source>
      <translation>Ouvrez ou collez les alésages et les arbres mesurés.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Ouvrir…</translation>
    </message>
    <message>
      <source>Or cool the shaft to</source>
      <translation>Ou refroidir l'arbre à</translation>
    </message>
    <message>
      <source>Order: {blank} Inspector: {blank} Date: {blank}</source>
      <translation>Commande : {blank} Contrôleur : {blank} Date : {blank}</translation>
    </message>
    <message>
      <source>Other deviation</source>
      <translation>Autre écart</translation>
    </message>
    <message>
      <source>Other dimensions give this already. Delete it, or put it in brackets.</source>
      <translation>D'autres cotes le donnent déjà. Supprimez-la, ou mettez-la entre parenthèses.</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Extérieur</translation>
    </message>
    <message>
      <source>Over 3 up to 500 mm, K, M and N up to IT8 and P to ZC up to IT7 add Δ, here {delta} µm.</source>
      <translation>Au-dessus de 3 jusqu'à 500 mm, on ajoute Δ pour K, M et N jusqu'à IT8 et pour P à ZC jusqu'à IT7, ici {delta} µm.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Page</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Paire</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paires</translation>
    </message>
    <message>
      <source>Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.</source>
      <translation>Paires : {count}. Alésages restants : {holes}. Arbres restants : {shafts}.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Pièce</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Pièce {number}</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Pièces</translation>
    </message>
    <message>
      <source>Parts are rigid and judged two at a time. Holes that only dimensions place are taken to be square.</source>
      <translation>Les pièces sont rigides et jugées deux à deux. Les trous placés par des cotes seules sont supposés perpendiculaires.</translation>
    </message>
    <message>
      <source>Parts to measure</source>
      <translation>Pièces à mesurer</translation>
    </message>
    <message>
      <source>Parts: {count} ({verdicts}).</source>
      <translation>Pièces : {count} ({verdicts}).</translation>
    </message>
    <message>
      <source>Pass. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Conforme. {method} : le jeu va de {min} à {max} mm. Exigence : {required}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Coller des cellules</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Perpendicularité</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Image</translation>
    </message>
    <message>
      <source>Pins leave too little play for holes that are drilled apart.</source>
      <translation>Les goupilles laissent trop peu de jeu pour des trous percés séparément.</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Diamètre sur flancs</translation>
    </message>
    <message>
      <source>Place balloons</source>
      <translation>Placer les bulles</translation>
    </message>
    <message>
      <source>Place diagram on sheet</source>
      <translation>Placer le schéma sur la feuille</translation>
    </message>
    <message>
      <source>Place on sheet</source>
      <translation>Placer sur la feuille</translation>
    </message>
    <message>
      <source>Placed on {page}.</source>
      <translation>Placé sur {page}.</translation>
    </message>
    <message>
      <source>Plain bars: share of variance. Hatched bars: share of worst case.</source>
      <translation>Barres pleines : part de la variance. Barres hachurées : part du pire cas.</translation>
    </message>
    <message>
      <source>Play. Each axis has its own scale.</source>
      <translation>Jeu. Chaque axe a sa propre échelle.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Point</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coefficient de Poisson</translation>
    </message>
    <message>
      <source>Preferred fit</source>
      <translation>Ajustement préférentiel</translation>
    </message>
    <message>
      <source>Press</source>
      <translation>Pressé</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Frettage</translation>
    </message>
    <message>
      <source>Press force</source>
      <translation>Effort d'emmanchement</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Pression</translation>
    </message>
    <message>
      <source>Print the edition year</source>
      <translation>Imprimer l'année d'édition</translation>
    </message>
    <message>
      <source>Proposals</source>
      <translation>Propositions</translation>
    </message>
    <message>
      <source>Propose fits</source>
      <translation>Proposer des ajustements</translation>
    </message>
    <message>
      <source>Push</source>
      <translation>Gras</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Qté</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantité</translation>
    </message>
    <message>
      <source>RSS</source>
      <translation>RSS</translation>
    </message>
    <message>
      <source>RSS: links independent, normal and centred in their zones, with the limits at ±3σ.</source>
      <translation>RSS : maillons indépendants, de loi normale et centrés dans leurs zones, avec les limites à ±3σ.</translation>
    </message>
    <message>
      <source>Ranked by a rule of thumb for cost: coarse grades and preferred fits come first.</source>
      <translation>Classés selon une règle empirique de coût : les degrés larges et les ajustements préférentiels d'abord.</translation>
    </message>
    <message>
      <source>Read a STEP file and put its tolerances on the faces; needs no selection</source>
      <translation>Lire un fichier STEP et placer ses tolérances sur les faces ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Relevés</translation>
    </message>
    <message>
      <source>Readings: {count}, from {names}.</source>
      <translation>Relevés : {count}, source : {names}.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <source>Recognise bought parts and propose a tolerance for every mate that has none; needs no selection</source>
      <translation>Reconnaître les pièces du commerce et proposer une tolérance pour chaque liaison qui n'en a pas ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Consigner</translation>
    </message>
    <message>
      <source>Recorded intent: {intent}.</source>
      <translation>Intention consignée : {intent}.</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>Actualiser</translation>
    </message>
    <message>
      <source>Rejects (ppm)</source>
      <translation>Rejets (ppm)</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Coût relatif</translation>
    </message>
    <message>
      <source>Remedy: {remedy}.</source>
      <translation>Remède : {remedy}.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Remove balloons</source>
      <translation>Retirer les bulles</translation>
    </message>
    <message>
      <source>Remove from the mate</source>
      <translation>Retirer de la liaison</translation>
    </message>
    <message>
      <source>Remove tolerance</source>
      <translation>Retirer la tolérance</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>Rouvrir</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Réparer</translation>
    </message>
    <message>
      <source>Replace {names}?</source>
      <translation>Remplacer {names} ?</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Rapport…</translation>
    </message>
    <message>
      <source>Required gap (mm)</source>
      <translation>Jeu requis (mm)</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Résultats</translation>
    </message>
    <message>
      <source>Reverse all signs</source>
      <translation>Inverser tous les signes</translation>
    </message>
    <message>
      <source>Review the list, and change any row. Nothing is written until you accept.</source>
      <translation>Relisez la liste et modifiez les lignes voulues. Rien n'est écrit avant que vous acceptiez.</translation>
    </message>
    <message>
      <source>Roughness Rz (µm)</source>
      <translation>Rugosité Rz (µm)</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Chemin</translation>
    </message>
    <message>
      <source>Row {row} is a total and was left out.</source>
      <translation>La ligne {row} est un total et a été ignorée.</translation>
    </message>
    <message>
      <source>Row {row} may be the result and no link. Delete it, or name it after its part.</source>
      <translation>La ligne {row} est peut-être le résultat et non un maillon. Supprimez-la, ou donnez-lui le nom de sa pièce.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Ligne {row} : {cause}</translation>
    </message>
    <message>
      <source>Rows with the same {column} are one subgroup.</source>
      <translation>Les lignes de même valeur dans {column} forment un sous-groupe.</translation>
    </message>
    <message>
      <source>Rows with the same {column} are repeat readings of one part.</source>
      <translation>Les lignes de même valeur dans {column} sont des relevés répétés d'une même pièce.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <source>Run Repair.</source>
      <translation>Lancez Réparer.</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Battement</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Tournant</translation>
    </message>
    <message>
      <source>Running fit: {joint} turns here.</source>
      <translation>Ajustement tournant : {joint} tourne ici.</translation>
    </message>
    <message>
      <source>Safety against slip</source>
      <translation>Sécurité au glissement</translation>
    </message>
    <message>
      <source>Safety against yield</source>
      <translation>Sécurité à la limite élastique</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Tirages</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Enregistrer sous</translation>
    </message>
    <message>
      <source>Save diagram…</source>
      <translation>Enregistrer le schéma…</translation>
    </message>
    <message>
      <source>Save or discard the changes first.</source>
      <translation>Enregistrez ou abandonnez d'abord les modifications.</translation>
    </message>
    <message>
      <source>Save these changed files too: {names}.</source>
      <translation>Enregistrez aussi ces fichiers modifiés : {names}.</translation>
    </message>
    <message>
      <source>Save {name} first.</source>
      <translation>Enregistrez d'abord {name}.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path} est enregistré.</translation>
    </message>
    <message>
      <source>Seats</source>
      <translation>Portées</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Graine</translation>
    </message>
    <message>
      <source>Select a hole's and a shaft's dimension, on any pages, to see their fit</source>
      <translation>Sélectionnez la cote d'un alésage et celle d'un arbre, sur n'importe quelles pages, pour voir leur ajustement</translation>
    </message>
    <message>
      <source>Select a page in the tree first.</source>
      <translation>Sélectionnez d'abord une page dans l'arborescence.</translation>
    </message>
    <message>
      <source>Select a page of the document that holds the chain.</source>
      <translation>Sélectionnez une page du document qui contient la chaîne.</translation>
    </message>
    <message>
      <source>Select a page to put a table of its classes and their deviations on it</source>
      <translation>Sélectionnez une page pour y placer un tableau de ses classes et de leurs écarts</translation>
    </message>
    <message>
      <source>Select a page to put the table of its ISO 2768 class on it</source>
      <translation>Sélectionnez une page pour y placer le tableau de sa classe ISO 2768</translation>
    </message>
    <message>
      <source>Select a page to put the tolerances of the model's faces on its matching dimensions</source>
      <translation>Sélectionnez une page pour reporter les tolérances des faces du modèle sur les cotes correspondantes</translation>
    </message>
    <message>
      <source>Select a page to state its ISO 2768 class in the title block</source>
      <translation>Sélectionnez une page pour indiquer sa classe ISO 2768 dans le cartouche</translation>
    </message>
    <message>
      <source>Select a part, then choose what it is or type its number, such as 6205.</source>
      <translation>Sélectionnez une pièce, puis choisissez sa nature ou saisissez son numéro, par exemple 6205.</translation>
    </message>
    <message>
      <source>Select a row first.</source>
      <translation>Sélectionnez d'abord une ligne.</translation>
    </message>
    <message>
      <source>Select circles, dimensions or a page to write the count, thread and depth of their holes</source>
      <translation>Sélectionnez des cercles, des cotes ou une page pour inscrire le nombre, le filetage et la profondeur de leurs trous</translation>
    </message>
    <message>
      <source>Select circles, or two lines, in one view.</source>
      <translation>Sélectionnez des cercles, ou deux lignes, dans une même vue.</translation>
    </message>
    <message>
      <source>Select cylinders, or two opposed parallel planes of one part.</source>
      <translation>Sélectionnez des cylindres, ou deux plans parallèles opposés d'une même pièce.</translation>
    </message>
    <message>
      <source>Select dimensions of one document.</source>
      <translation>Sélectionnez des cotes d'un même document.</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part, then give a tolerance</source>
      <translation>Sélectionnez des cotes, un cercle ou deux lignes sur une feuille, ou des faces d'une pièce, puis donnez une tolérance</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part.</source>
      <translation>Sélectionnez des cotes, un cercle ou deux lignes sur une feuille, ou des faces d'une pièce.</translation>
    </message>
    <message>
      <source>Select faces of one part.</source>
      <translation>Sélectionnez des faces d'une même pièce.</translation>
    </message>
    <message>
      <source>Select mates of one size.</source>
      <translation>Sélectionnez des liaisons de même dimension.</translation>
    </message>
    <message>
      <source>Select one dimension, or none. For several, fill in an inspection sheet.</source>
      <translation>Sélectionnez une cote, ou aucune. Pour plusieurs, remplissez une fiche de contrôle.</translation>
    </message>
    <message>
      <source>Select one part.</source>
      <translation>Sélectionnez une seule pièce.</translation>
    </message>
    <message>
      <source>Select parts or pages, or nothing, to add the dimensions, centre lines and pages that they lack</source>
      <translation>Sélectionnez des pièces ou des pages, ou rien, pour ajouter les cotes, traits d'axe et pages qui leur manquent</translation>
    </message>
    <message>
      <source>Select some rows first.</source>
      <translation>Sélectionnez d'abord des lignes.</translation>
    </message>
    <message>
      <source>Select the circles or the diameter dimensions of holes.</source>
      <translation>Sélectionnez les cercles ou les cotes de diamètre des trous.</translation>
    </message>
    <message>
      <source>Select the dimensions or faces whose tolerance is to go.</source>
      <translation>Sélectionnez les cotes ou les faces dont la tolérance est à retirer.</translation>
    </message>
    <message>
      <source>Select the rows of some dimensions first.</source>
      <translation>Sélectionnez d'abord les lignes de quelques cotes.</translation>
    </message>
    <message>
      <source>Select the rows of some findings first.</source>
      <translation>Sélectionnez d'abord les lignes de quelques constats.</translation>
    </message>
    <message>
      <source>Select the rows of some mates first.</source>
      <translation>Sélectionnez d'abord les lignes de quelques liaisons.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap in one view, or dimensions, or toleranced faces.</source>
      <translation>Sélectionnez les deux arêtes ou sommets d'un jeu dans une vue, ou des cotes, ou des faces tolérancées.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap, some dimensions, a stored chain, or nothing</source>
      <translation>Sélectionnez les deux arêtes ou sommets d'un jeu, des cotes, une chaîne enregistrée, ou rien</translation>
    </message>
    <message>
      <source>Select toleranced dimensions or faces to take their tolerance away</source>
      <translation>Sélectionnez des cotes ou des faces tolérancées pour retirer leur tolérance</translation>
    </message>
    <message>
      <source>Select two dimensions, a hole's and a shaft's. In the tree, they can be on any pages.</source>
      <translation>Sélectionnez deux cotes, celle d'un alésage et celle d'un arbre. Dans l'arborescence, elles peuvent être sur n'importe quelles pages.</translation>
    </message>
    <message>
      <source>Select two parallel planes, or cylinders whose axes lie apart.</source>
      <translation>Sélectionnez deux plans parallèles, ou des cylindres aux axes distincts.</translation>
    </message>
    <message>
      <source>Select two straight edges, circles or vertices of one view.</source>
      <translation>Sélectionnez deux arêtes droites, cercles ou sommets d'une même vue.</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <translation>Assemblage sélectif</translation>
    </message>
    <message>
      <source>Several columns are headed {name}. Give the position of one.</source>
      <translation>Plusieurs colonnes ont l'en-tête {name}. Donnez la position de l'une d'elles.</translation>
    </message>
    <message>
      <source>Several columns could hold the readings: {names}. Choose among them.</source>
      <translation>Plusieurs colonnes pourraient contenir les relevés : {names}. Choisissez parmi elles.</translation>
    </message>
    <message>
      <source>Several dimensions are labelled {name}. Use the name of one.</source>
      <translation>Plusieurs cotes ont l'étiquette {name}. Utilisez le nom de l'une d'elles.</translation>
    </message>
    <message>
      <source>Several routes join the two faces. Pick one.</source>
      <translation>Plusieurs chemins relient les deux faces. Choisissez-en un.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Gravité</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Arbre</translation>
    </message>
    <message>
      <source>Shaft (mm)</source>
      <translation>Arbre (mm)</translation>
    </message>
    <message>
      <source>Shaft bore ⌀</source>
      <translation>⌀ intérieur de l'arbre</translation>
    </message>
    <message>
      <source>Shaft from (mm)</source>
      <translation>Arbre de (mm)</translation>
    </message>
    <message>
      <source>Shaft stress, von Mises</source>
      <translation>Contrainte de l'arbre, von Mises</translation>
    </message>
    <message>
      <source>Shaft to (mm)</source>
      <translation>Arbre à (mm)</translation>
    </message>
    <message>
      <source>Shaft tolerance</source>
      <translation>Tolérance de l'arbre</translation>
    </message>
    <message>
      <source>Shaft {tolerance}</source>
      <translation>Arbre {tolerance}</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Arbres</translation>
    </message>
    <message>
      <source>Share of variance</source>
      <translation>Part de la variance</translation>
    </message>
    <message>
      <source>Share of worst case</source>
      <translation>Part du pire cas</translation>
    </message>
    <message>
      <source>Show model tolerances</source>
      <translation>Afficher les tolérances du modèle</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Signe</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Dimension</translation>
    </message>
    <message>
      <source>Size (mm)</source>
      <translation>Dimension (mm)</translation>
    </message>
    <message>
      <source>Size groups</source>
      <translation>Groupes de dimensions</translation>
    </message>
    <message>
      <source>Size step</source>
      <translation>Palier de dimensions</translation>
    </message>
    <message>
      <source>Sizes (part 1)</source>
      <translation>Dimensions (partie 1)</translation>
    </message>
    <message>
      <source>Sizes are shown to 0.1 µm.</source>
      <translation>Les dimensions sont affichées à 0.1 µm près.</translation>
    </message>
    <message>
      <source>Sizes at the middle of their zones, for CAM</source>
      <translation>Cotes moyennes, pour la FAO</translation>
    </message>
    <message>
      <source>Slanted face</source>
      <translation>Face inclinée</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Glissant</translation>
    </message>
    <message>
      <source>Slot {size}</source>
      <translation>Oblong {size}</translation>
    </message>
    <message>
      <source>Slots are left to you.</source>
      <translation>À vous de juger les trous oblongs.</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Plus petite valeur</translation>
    </message>
    <message>
      <source>Some printed shaft tables give ef as −25 here; −28 agrees with EF and with the formula.</source>
      <translation>Certains tableaux imprimés des arbres donnent ici −25 pour ef ; −28 concorde avec EF et avec la formule.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Étendue</translation>
    </message>
    <message>
      <source>Split a fit into size groups, or pair measured holes and shafts; needs no selection</source>
      <translation>Diviser un ajustement en groupes de dimensions, ou apparier des alésages et des arbres mesurés ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Feuille de calcul</translation>
    </message>
    <message>
      <source>Stacked pair</source>
      <translation>Couple superposé</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Écart-type</translation>
    </message>
    <message>
      <source>State</source>
      <translation>État</translation>
    </message>
    <message>
      <source>State the required gap first.</source>
      <translation>Indiquez d'abord le jeu requis.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Statistiques</translation>
    </message>
    <message>
      <source>Store with the mate</source>
      <translation>Enregistrer avec la liaison</translation>
    </message>
    <message>
      <source>Straightness, flatness</source>
      <translation>Rectitude, planéité</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Style</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Soustraire</translation>
    </message>
    <message>
      <source>Surface texture</source>
      <translation>État de surface</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Symétrie</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Système</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <source>Table value</source>
      <translation>Valeur du tableau</translation>
    </message>
    <message>
      <source>Take over hand-typed tolerances and mend stale or wrongly printed ones; needs no selection</source>
      <translation>Reprendre les tolérances saisies à la main et corriger celles qui sont périmées ou mal imprimées ; aucune sélection requise</translation>
    </message>
    <message>
      <source>Take {least} to {most} samples.</source>
      <translation>Prenez de {least} à {most} tirages.</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Reconnue comme</translation>
    </message>
    <message>
      <source>Temperature (°C)</source>
      <translation>Température (°C)</translation>
    </message>
    <message>
      <source>The ISO 286 data of {name} is damaged. Enter it again.</source>
      <translation>Les données ISO 286 de {name} sont endommagées. Saisissez-les de nouveau.</translation>
    </message>
    <message>
      <source>The Tolerance panel has been closed.</source>
      <translation>Le panneau Tolérance a été fermé.</translation>
    </message>
    <message>
      <source>The assembly check has been closed.</source>
      <translation>La vérification de l'assemblage a été fermée.</translation>
    </message>
    <message>
      <source>The assembly is large. Check assembly shows its mates.</source>
      <translation>L'assemblage est grand. Vérifier l'assemblage montre ses liaisons.</translation>
    </message>
    <message>
      <source>The class and the printed deviations disagree.</source>
      <translation>La classe et les écarts imprimés ne concordent pas.</translation>
    </message>
    <message>
      <source>The class {name} contradicts the choice of hole or shaft.</source>
      <translation>La classe {name} contredit le choix entre alésage et arbre.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} mean the same.</source>
      <translation>Les colonnes {first} et {second} ont le même sens.</translation>
    </message>
    <message>
      <source>The datum of a run-out takes no Ⓜ or Ⓛ.</source>
      <translation>La référence d'un battement ne prend ni Ⓜ ni Ⓛ.</translation>
    </message>
    <message>
      <source>The diagram is on {page}.</source>
      <translation>Le schéma est sur {page}.</translation>
    </message>
    <message>
      <source>The dimension is broken or not drawn yet. Repair its references first.</source>
      <translation>La cote est rompue ou pas encore dessinée. Réparez d'abord ses références.</translation>
    </message>
    <message>
      <source>The document already holds an object {name} that FreeCAD cannot load.</source>
      <translation>Le document contient déjà un objet {name} que FreeCAD ne peut pas charger.</translation>
    </message>
    <message>
      <source>The document has no solid part to draw.</source>
      <translation>Le document ne contient aucune pièce solide à dessiner.</translation>
    </message>
    <message>
      <source>The drawing has changed meanwhile. Look at the new list.</source>
      <translation>Le dessin a changé entre-temps. Consultez la nouvelle liste.</translation>
    </message>
    <message>
      <source>The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.</source>
      <translation>Le dessin indique {drawn}, mais le modèle indique {modelled} ({name}). Faites-les concorder.</translation>
    </message>
    <message>
      <source>The drawings have no dimensions to inspect.</source>
      <translation>Les dessins n'ont aucune cote à contrôler.</translation>
    </message>
    <message>
      <source>The existing note</source>
      <translation>La note existante</translation>
    </message>
    <message>
      <source>The face of {name} is lost. Delete {name} and tolerance the face again.</source>
      <translation>La face de {name} est perdue. Supprimez l'objet {name} et tolérancez de nouveau la face.</translation>
    </message>
    <message>
      <source>The fasteners are taken to be at most {size}.</source>
      <translation>Les fixations sont supposées mesurer au plus {size}.</translation>
    </message>
    <message>
      <source>The feature is datum {letter} itself. Refer to another.</source>
      <translation>L'élément est lui-même la référence {letter}. Utilisez-en une autre.</translation>
    </message>
    <message>
      <source>The file cannot be read in the encoding {name}.</source>
      <translation>Le fichier ne peut pas être lu dans l'encodage {name}.</translation>
    </message>
    <message>
      <source>The file gives it no value.</source>
      <translation>Le fichier ne lui donne aucune valeur.</translation>
    </message>
    <message>
      <source>The file says {text}, but its model measures {size}.</source>
      <translation>Le fichier indique {text}, mais son modèle mesure {size}.</translation>
    </message>
    <message>
      <source>The fit rests on the general tolerance {note}.</source>
      <translation>L'ajustement repose sur la tolérance générale {note}.</translation>
    </message>
    <message>
      <source>The format rounds the deviation {value} to {printed}.</source>
      <translation>Le format arrondit l'écart {value} à {printed}.</translation>
    </message>
    <message>
      <source>The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.</source>
      <translation>Le format arrondit la dimension {value} à {printed}, ce qui déplace ses limites. Donnez-lui plus de décimales.</translation>
    </message>
    <message>
      <source>The frame names datum {letter} twice.</source>
      <translation>Le cadre cite deux fois la référence {letter}.</translation>
    </message>
    <message>
      <source>The frames of {part} have different datums.</source>
      <translation>Les cadres de {part} ont des références différentes.</translation>
    </message>
    <message>
      <source>The gap is drawn as 0, so the longest dimension was taken to enclose the others.</source>
      <translation>Le jeu est dessiné nul ; la cote la plus longue est donc supposée englober les autres.</translation>
    </message>
    <message>
      <source>The groove is {found}, but {name} has {standard} at ⌀{size}.</source>
      <translation>La gorge mesure {found}, mais {name} donne {standard} pour ⌀{size}.</translation>
    </message>
    <message>
      <source>The hole has no tolerance.</source>
      <translation>L'alésage n'a pas de tolérance.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter.</source>
      <translation>L'alésage est le symétrique de l'arbre de même lettre.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter; no Δ applies at this size and grade.</source>
      <translation>L'alésage est le symétrique de l'arbre de même lettre ; aucun Δ ne s'applique à cette dimension et à ce degré.</translation>
    </message>
    <message>
      <source>The holes of {part} have no parameter of their own. Make them {size} by hand.</source>
      <translation>Les trous de {part} n'ont pas de paramètre propre. Passez-les à {size} à la main.</translation>
    </message>
    <message>
      <source>The hub yields.</source>
      <translation>Le moyeu se déforme plastiquement.</translation>
    </message>
    <message>
      <source>The hub's outside diameter must be greater than the size, {size} mm.</source>
      <translation>Le diamètre extérieur du moyeu doit dépasser la dimension, {size} mm.</translation>
    </message>
    <message>
      <source>The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.</source>
      <translation>L'instrument est trop imprécis : une tolérance de {width} {unit} exige une incertitude d'au plus {most} {unit}.</translation>
    </message>
    <message>
      <source>The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.</source>
      <translation>La rainure de clavette mesure {found} (largeur × profondeur), mais la DIN 6885 donne {width} × {depth} pour ⌀{size}.</translation>
    </message>
    <message>
      <source>The legs of this angle cannot be measured.</source>
      <translation>Les côtés de cet angle ne peuvent pas être mesurés.</translation>
    </message>
    <message>
      <source>The limits of {name} are not known.</source>
      <translation>Les limites de {name} ne sont pas connues.</translation>
    </message>
    <message>
      <source>The limits {limits} are not near the size {size}.</source>
      <translation>Les limites {limits} ne sont pas proches de la dimension {size}.</translation>
    </message>
    <message>
      <source>The list is sorted or the process drifts, so Cp and Cpk are too high. Go by Pp and Ppk.</source>
      <translation>La liste est triée ou le procédé dérive ; Cp et Cpk sont donc trop élevés. Fiez-vous à Pp et Ppk.</translation>
    </message>
    <message>
      <source>The loosest pair does not carry {torque} N·m.</source>
      <translation>La paire la plus libre ne transmet pas {torque} N·m.</translation>
    </message>
    <message>
      <source>The loosest pair has no interference left, and carries nothing.</source>
      <translation>La paire la plus libre n'a plus de serrage, et ne transmet rien.</translation>
    </message>
    <message>
      <source>The lower limit would not be above 0. Deviations are in {unit}.</source>
      <translation>La limite inférieure ne serait pas supérieure à 0. Les écarts sont en {unit}.</translation>
    </message>
    <message>
      <source>The makers' tables end below this size.</source>
      <translation>Les tableaux des fabricants s'arrêtent avant cette dimension.</translation>
    </message>
    <message>
      <source>The margin is the clearance left round the tightest fastener in the worst case. 0 assembles.</source>
      <translation>La marge est le jeu qui reste autour de la fixation la plus juste dans le pire cas. À 0, le montage est possible.</translation>
    </message>
    <message>
      <source>The measurement uncertainty cannot be negative.</source>
      <translation>L'incertitude de mesure ne peut pas être négative.</translation>
    </message>
    <message>
      <source>The minimum clearance must be less than the maximum.</source>
      <translation>Le jeu minimal doit être inférieur au jeu maximal.</translation>
    </message>
    <message>
      <source>The minimum, {minimum} µm, is above the maximum, {maximum} µm.</source>
      <translation>Le minimum, {minimum} µm, dépasse le maximum, {maximum} µm.</translation>
    </message>
    <message>
      <source>The model has changed in the meantime. Start again.</source>
      <translation>Le modèle a changé entre-temps. Recommencez.</translation>
    </message>
    <message>
      <source>The model has the thread {name} here. Use Hole callout, or change the model.</source>
      <translation>Le modèle a ici le filetage {name}. Utilisez Indication de perçage, ou modifiez le modèle.</translation>
    </message>
    <message>
      <source>The model taps {name} here. Change its Hole feature first.</source>
      <translation>Le modèle taraude ici en {name}. Modifiez d'abord sa fonction Perçage.</translation>
    </message>
    <message>
      <source>The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.</source>
      <translation>Les dimensions nominales diffèrent : alésage {hole} mm, arbre {shaft} mm.</translation>
    </message>
    <message>
      <source>The note {note} does not cover angles.</source>
      <translation>La note {note} ne couvre pas les angles.</translation>
    </message>
    <message>
      <source>The note {note} does not cover lengths.</source>
      <translation>La note {note} ne couvre pas les longueurs.</translation>
    </message>
    <message>
      <source>The note {note} does not cover {size}.</source>
      <translation>La note {note} ne couvre pas {size}.</translation>
    </message>
    <message>
      <source>The note {note} goes by the decimals that a dimension prints.</source>
      <translation>La note {note} dépend des décimales qu'imprime une cote.</translation>
    </message>
    <message>
      <source>The number of groups must be from 1 to {most}.</source>
      <translation>Le nombre de groupes doit être compris entre 1 et {most}.</translation>
    </message>
    <message>
      <source>The other links vary by {used} mm, which leaves nothing of the {allowed} mm allowed.</source>
      <translation>Les autres maillons varient de {used} mm, ce qui ne laisse rien de la marge admise de {allowed} mm.</translation>
    </message>
    <message>
      <source>The page is not drawn, so its tolerances were not read. Switch Keep Updated on.</source>
      <translation>La page n'est pas dessinée ; ses tolérances n'ont donc pas été lues. Activez Keep Updated (garder à jour).</translation>
    </message>
    <message>
      <source>The page is not kept updated, so it may differ from the model. Switch Keep Updated on.</source>
      <translation>La page n'est pas tenue à jour et peut donc différer du modèle. Activez Keep Updated (garder à jour).</translation>
    </message>
    <message>
      <source>The page states no general tolerance.</source>
      <translation>La page n'indique aucune tolérance générale.</translation>
    </message>
    <message>
      <source>The page states no general tolerance. Add one with General tolerances.</source>
      <translation>La page n'indique aucune tolérance générale. Ajoutez-en une avec Tolérances générales.</translation>
    </message>
    <message>
      <source>The page states {notes}. Keep one, with General tolerances.</source>
      <translation>La page indique {notes}. Gardez une seule note, avec Tolérances générales.</translation>
    </message>
    <message>
      <source>The part has changed. Close this panel, and select its faces again.</source>
      <translation>La pièce a changé. Fermez ce panneau, et sélectionnez de nouveau ses faces.</translation>
    </message>
    <message>
      <source>The part has only {count} of these.</source>
      <translation>La pièce n'en compte que {count}.</translation>
    </message>
    <message>
      <source>The part now has other features like these. Tolerance the whole pattern again.</source>
      <translation>La pièce a maintenant d'autres éléments semblables. Tolérancez de nouveau tout le groupe.</translation>
    </message>
    <message>
      <source>The parts no longer lead from one face to the other. Pick the faces again.</source>
      <translation>Les pièces ne mènent plus d'une face à l'autre. Choisissez de nouveau les faces.</translation>
    </message>
    <message>
      <source>The printed deviations are those of another size.</source>
      <translation>Les écarts imprimés sont ceux d'une autre dimension.</translation>
    </message>
    <message>
      <source>The required minimum must be below the maximum.</source>
      <translation>Le minimum requis doit être inférieur au maximum.</translation>
    </message>
    <message>
      <source>The seed is a whole number from 0 to {most}.</source>
      <translation>La graine est un entier de 0 à {most}.</translation>
    </message>
    <message>
      <source>The shaft has no tolerance.</source>
      <translation>L'arbre n'a pas de tolérance.</translation>
    </message>
    <message>
      <source>The shaft is modelled {size} mm larger than its hole.</source>
      <translation>L'arbre est modélisé plus grand que son alésage de {size} mm.</translation>
    </message>
    <message>
      <source>The shaft is taken to be straight.</source>
      <translation>L'arbre est supposé rectiligne.</translation>
    </message>
    <message>
      <source>The shaft yields.</source>
      <translation>L'arbre se déforme plastiquement.</translation>
    </message>
    <message>
      <source>The shaft's bore must be less than the size, {size} mm.</source>
      <translation>L'alésage de l'arbre doit être inférieur à la dimension, {size} mm.</translation>
    </message>
    <message>
      <source>The share is an estimate from {count} pairs of parts: sizes and positions independent, normal and centred, with their limits at ±3σ.</source>
      <translation>La proportion est estimée sur {count} paires de pièces : dimensions et positions indépendantes, normales et centrées, avec leurs limites à ±3σ.</translation>
    </message>
    <message>
      <source>The sheet differs from the drawing at these numbers: {numbers}.</source>
      <translation>La fiche diffère du dessin pour ces numéros : {numbers}.</translation>
    </message>
    <message>
      <source>The sheet is out of date; it should read {text}. Run Repair.</source>
      <translation>La feuille n'est pas à jour ; elle devrait indiquer {text}. Lancez Réparer.</translation>
    </message>
    <message>
      <source>The sheet says {text}, but the model measures {size}. Correct one of them.</source>
      <translation>La feuille indique {text}, mais le modèle mesure {size}. Corrigez l'un des deux.</translation>
    </message>
    <message>
      <source>The size must be greater than 0.</source>
      <translation>La dimension doit être supérieure à 0.</translation>
    </message>
    <message>
      <source>The sizes differ from the model by 25.4 times: the file names a wrong unit for its tolerances.</source>
      <translation>Les dimensions diffèrent du modèle d'un facteur 25.4 : le fichier indique une mauvaise unité pour ses tolérances.</translation>
    </message>
    <message>
      <source>The smallest hole, {hole}, does not clear the largest fastener, {fastener}.</source>
      <translation>Le plus petit trou, {hole}, ne laisse pas de jeu à la plus grande fixation, {fastener}.</translation>
    </message>
    <message>
      <source>The table holds no readings.</source>
      <translation>Le tableau ne contient aucun relevé.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {size} MB, {lines} lines, {columns} columns and {cells} cells.</source>
      <translation>Le tableau est trop grand : les limites sont {size} Mo, {lines} lignes, {columns} colonnes et {cells} cellules.</translation>
    </message>
    <message>
      <source>The table of {name} has no size {size}.</source>
      <translation>Le tableau de {name} n'a pas la dimension {size}.</translation>
    </message>
    <message>
      <source>The table's own verdict differs for: {names}.</source>
      <translation>Le verdict du tableau lui-même diffère pour : {names}.</translation>
    </message>
    <message>
      <source>The tables of ISO 965-1 have no {name}.</source>
      <translation>Les tableaux de l'ISO 965-1 ne contiennent pas {name}.</translation>
    </message>
    <message>
      <source>The temperatures are removed.</source>
      <translation>Les températures sont retirées.</translation>
    </message>
    <message>
      <source>The temperatures are stored.</source>
      <translation>Les températures sont enregistrées.</translation>
    </message>
    <message>
      <source>The tightest pair leaves the elastic range, where these figures do not hold.</source>
      <translation>La paire la plus serrée sort du domaine élastique ; au-delà, ces valeurs ne sont pas valables.</translation>
    </message>
    <message>
      <source>The title block has no field {name}.</source>
      <translation>Le cartouche n'a pas de champ {name}.</translation>
    </message>
    <message>
      <source>The tolerance chain of this picture was deleted.</source>
      <translation>La chaîne de cotes de cette image a été supprimée.</translation>
    </message>
    <message>
      <source>The tolerance is for size {typed}, but the size is {size}.</source>
      <translation>La tolérance vaut pour la dimension {typed}, mais la dimension est {size}.</translation>
    </message>
    <message>
      <source>The torque needs an interference of {least} µm, and the parts stay elastic up to {most} µm.</source>
      <translation>Le couple demande un serrage de {least} µm, et les pièces restent élastiques jusqu'à {most} µm.</translation>
    </message>
    <message>
      <source>The two edges are not parallel.</source>
      <translation>Les deux arêtes ne sont pas parallèles.</translation>
    </message>
    <message>
      <source>The two faces lie on each other, and no other route joins them.</source>
      <translation>Les deux faces sont l'une sur l'autre, et aucun autre chemin ne les relie.</translation>
    </message>
    <message>
      <source>The two limits in {text} are equal, which leaves no tolerance.</source>
      <translation>Les deux limites dans {text} sont égales, ce qui ne laisse aucune tolérance.</translation>
    </message>
    <message>
      <source>The type changes: {before} at 20 °C, {after} in service.</source>
      <translation>Le type change : {before} à 20 °C, {after} en service.</translation>
    </message>
    <message>
      <source>The upper deviation comes first, but {upper} is below {lower}.</source>
      <translation>L'écart supérieur vient en premier, mais {upper} est plus petit que {lower}.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower.</source>
      <translation>L'écart supérieur est plus petit que l'écart inférieur.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower. Swap them or correct a sign.</source>
      <translation>L'écart supérieur est plus petit que l'écart inférieur. Permutez-les ou corrigez un signe.</translation>
    </message>
    <message>
      <source>The upper value must be above the lower. Check their signs.</source>
      <translation>La valeur supérieure doit dépasser la valeur inférieure. Vérifiez leurs signes.</translation>
    </message>
    <message>
      <source>The values of {note} are not known here.</source>
      <translation>Les valeurs de {note} ne sont pas connues ici.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true angle is {size}°.</source>
      <translation>La vue le montre déformé ; l'angle réel est de {size}°.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true length is {size} mm.</source>
      <translation>La vue la montre en raccourci ; sa vraie grandeur est {size} mm.</translation>
    </message>
    <message>
      <source>The widest position frames with which the parts assemble, where they need any.</source>
      <translation>Les cadres de localisation les plus larges qui permettent le montage, là où il en faut.</translation>
    </message>
    <message>
      <source>The width is that of the open bearing. This one may be wider.</source>
      <translation>La largeur est celle du roulement ouvert. Celui-ci peut être plus large.</translation>
    </message>
    <message>
      <source>The zone is symmetric about the zero line.</source>
      <translation>La zone est symétrique par rapport à la ligne zéro.</translation>
    </message>
    <message>
      <source>Theoretically exact</source>
      <translation>Théorique exacte</translation>
    </message>
    <message>
      <source>There is no column {name}. The table has: {names}.</source>
      <translation>La colonne {name} n'existe pas. Le tableau contient : {names}.</translation>
    </message>
    <message>
      <source>There is no datum {letter}. Put it on a face first.</source>
      <translation>La référence {letter} n'existe pas. Placez-la d'abord sur une face.</translation>
    </message>
    <message>
      <source>There is no dimension {name}. The document has: {names}.</source>
      <translation>La cote {name} n'existe pas. Le document contient : {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>Le fichier {path} n'existe pas.</translation>
    </message>
    <message>
      <source>There is no groove for {name}.</source>
      <translation>Il n'y a pas de gorge pour {name}.</translation>
    </message>
    <message>
      <source>There is no single object {name}.</source>
      <translation>Il n'y a pas d'objet unique nommé {name}.</translation>
    </message>
    <message>
      <source>There is no thread {text}. There is {examples}.</source>
      <translation>Le filetage {text} n'existe pas. Il existe {examples}.</translation>
    </message>
    <message>
      <source>There is nothing that Repair could mend.</source>
      <translation>Il n'y a rien que Réparer puisse corriger.</translation>
    </message>
    <message>
      <source>These classes have exactly the given limits.</source>
      <translation>Ces classes ont exactement les limites données.</translation>
    </message>
    <message>
      <source>These columns state another size or other limits: {names}.</source>
      <translation>Ces colonnes indiquent une autre dimension ou d'autres limites : {names}.</translation>
    </message>
    <message>
      <source>This FreeCAD prints {value} as {printed}, in {unit} with no unit.</source>
      <translation>Ce FreeCAD imprime {value} sous la forme {printed}, en {unit} sans indiquer l'unité.</translation>
    </message>
    <message>
      <source>This assumes normally distributed sizes, centred in their zones, with each tolerance equal to 6 σ.</source>
      <translation>Les dimensions sont supposées de distribution normale, centrées dans leurs zones, chaque tolérance valant 6 σ.</translation>
    </message>
    <message>
      <source>This document has no drawing. Insert a page with TechDraw first.</source>
      <translation>Ce document n'a pas de dessin. Insérez d'abord une page avec TechDraw.</translation>
    </message>
    <message>
      <source>This equals the general tolerance, so it can be left out.</source>
      <translation>Cette tolérance est égale à la tolérance générale et peut donc être omise.</translation>
    </message>
    <message>
      <source>This hole callout measures no hole. Attach it to its edge again, or delete it.</source>
      <translation>Cette indication de perçage ne mesure aucun trou. Rattachez-la à son arête, ou supprimez-la.</translation>
    </message>
    <message>
      <source>This is datum {letter}, and frames refer to it.</source>
      <translation>C'est la référence {letter}, et des cadres y renvoient.</translation>
    </message>
    <message>
      <source>This is how far {first} reaches beyond {second}, not a gap between them.</source>
      <translation>C'est le dépassement de {first} au-delà de {second}, et non un jeu entre eux.</translation>
    </message>
    <message>
      <source>This is no inspection sheet. For the readings of one size, give the size and its tolerance.</source>
      <translation>Ce n'est pas une fiche de contrôle. Pour un lot de relevés, donnez la dimension et sa tolérance.</translation>
    </message>
    <message>
      <source>This is no text file. Save the table as CSV.</source>
      <translation>Ce n'est pas un fichier texte. Enregistrez le tableau en CSV.</translation>
    </message>
    <message>
      <source>This is too rough for a size tolerance of {width} µm. About {name} {value} would suit it.</source>
      <translation>C'est trop rugueux pour une tolérance dimensionnelle de {width} µm. Environ {name} {value} conviendrait.</translation>
    </message>
    <message>
      <source>This page states {note}, others {other}. Make them agree, unless that is meant.</source>
      <translation>Cette page indique {note}, d'autres {other}. Faites-les concorder, sauf si c'est voulu.</translation>
    </message>
    <message>
      <source>This part is</source>
      <translation>Cette pièce est</translation>
    </message>
    <message>
      <source>This row can only be accepted or left out.</source>
      <translation>Cette ligne ne peut être qu'acceptée ou ignorée.</translation>
    </message>
    <message>
      <source>This table or picture is out of date. Run Repair.</source>
      <translation>Ce tableau ou cette image n'est pas à jour. Lancez Réparer.</translation>
    </message>
    <message>
      <source>Thread gauge {name}</source>
      <translation>Calibre de filetage {name}</translation>
    </message>
    <message>
      <source>Thread {name}</source>
      <translation>Filetage {name}</translation>
    </message>
    <message>
      <source>Thread {name}, pitch {pitch} mm</source>
      <translation>Filetage {name}, pas {pitch} mm</translation>
    </message>
    <message>
      <source>Tick the parts to export.</source>
      <translation>Cochez les pièces à exporter.</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>Bloqué</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolérance</translation>
    </message>
    <message>
      <source>Tolerance chain</source>
      <translation>Chaîne de cotes</translation>
    </message>
    <message>
      <source>Tolerance unit</source>
      <translation>Unité de tolérance</translation>
    </message>
    <message>
      <source>Tolerances on the model: {count}.</source>
      <translation>Tolérances sur le modèle : {count}.</translation>
    </message>
    <message>
      <source>Too loose (µm)</source>
      <translation>Trop libre (µm)</translation>
    </message>
    <message>
      <source>Too tight (µm)</source>
      <translation>Trop serré (µm)</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Couple</translation>
    </message>
    <message>
      <source>Torque (N·m)</source>
      <translation>Couple (N·m)</translation>
    </message>
    <message>
      <source>Treat as</source>
      <translation>Traiter comme</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Type a size with its tolerance, such as 35 j6 or 20 +0/-0.1.</source>
      <translation>Saisissez une dimension avec sa tolérance, comme 35 j6 ou 20 +0/-0.1.</translation>
    </message>
    <message>
      <source>Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0.</source>
      <translation>Saisissez une tolérance, comme H7, H7/g6, ±0.1 ou +0.2/0.</translation>
    </message>
    <message>
      <source>Type the first link, or select on the drawing and press From selection.</source>
      <translation>Saisissez le premier maillon, ou sélectionnez sur le dessin et cliquez sur Depuis la sélection.</translation>
    </message>
    <message>
      <source>Type the least and the most that you can accept.</source>
      <translation>Saisissez le minimum et le maximum acceptables.</translation>
    </message>
    <message>
      <source>Type the range of clearance. An interference is negative.</source>
      <translation>Saisissez la plage de jeu. Un serrage est négatif.</translation>
    </message>
    <message>
      <source>Type the size with its tolerance, such as 20 h11.</source>
      <translation>Saisissez la dimension avec sa tolérance, comme 20 h11.</translation>
    </message>
    <message>
      <source>Typical for: {uses}.</source>
      <translation>Emplois typiques : {uses}.</translation>
    </message>
    <message>
      <source>UCL</source>
      <translation>LCS</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incertitude</translation>
    </message>
    <message>
      <source>Under Press fit, type the joint's length and the hub's outside diameter.</source>
      <translation>Sous Frettage, saisissez la longueur de la portée et le diamètre extérieur du moyeu.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>Unjudged faces: {count}.</source>
      <translation>Faces non jugées : {count}.</translation>
    </message>
    <message>
      <source>Updating</source>
      <translation>Mise à jour</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Écart sup.</translation>
    </message>
    <message>
      <source>Upper (µm)</source>
      <translation>Écart sup. (µm)</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Limite supérieure</translation>
    </message>
    <message>
      <source>Use this fit</source>
      <translation>Utiliser cet ajustement</translation>
    </message>
    <message>
      <source>Usual processes</source>
      <translation>Procédés usuels</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Verdict</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>What is meant</source>
      <translation>Sens voulu</translation>
    </message>
    <message>
      <source>What it was linked to is deleted, or in a file that is not open.</source>
      <translation>L'objet lié a été supprimé, ou se trouve dans un fichier qui n'est pas ouvert.</translation>
    </message>
    <message>
      <source>What {name} links to is missing, so the check is incomplete.</source>
      <translation>La cible du lien {name} est introuvable ; la vérification est donc incomplète.</translation>
    </message>
    <message>
      <source>What {name} links to is missing.</source>
      <translation>La cible du lien {name} est introuvable.</translation>
    </message>
    <message>
      <source>When this is off, a change of size leaves old deviations on the sheet until you run Repair.</source>
      <translation>Si cette option est désactivée, un changement de dimension laisse les anciens écarts sur la feuille jusqu'à ce que vous lanciez Réparer.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Motif</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <source>Width of a parallel key (DIN 6885).</source>
      <translation>Largeur d'une clavette parallèle (DIN 6885).</translation>
    </message>
    <message>
      <source>Width {size}</source>
      <translation>Largeur {size}</translation>
    </message>
    <message>
      <source>With fewer than {count} parts, the indices are rough.</source>
      <translation>Avec moins de {count} pièces, les indices sont approximatifs.</translation>
    </message>
    <message>
      <source>With interference</source>
      <translation>Avec serrage</translation>
    </message>
    <message>
      <source>With the other part at 20 °C, the tightest pair then has {play} µm of play (1 µm for each mm of size).</source>
      <translation>L'autre pièce étant à 20 °C, la paire la plus serrée a alors {play} µm de jeu (1 µm par mm de dimension).</translation>
    </message>
    <message>
      <source>With the zone of {name} moved: IT{grade}</source>
      <translation>En décalant la zone de {name} : IT{grade}</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Calcul</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Pire cas</translation>
    </message>
    <message>
      <source>Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C.</source>
      <translation>Pire cas : chaque maillon à sa limite la plus défavorable. Les pièces sont rigides et à 20 °C.</translation>
    </message>
    <message>
      <source>Write in</source>
      <translation>Écrire dans</translation>
    </message>
    <message>
      <source>Write parts as STEP AP242 files with their tolerances; select parts, or nothing for all</source>
      <translation>Écrire les pièces en fichiers STEP AP242 avec leurs tolérances ; sélectionnez des pièces, ou rien pour toutes</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Écrites</translation>
    </message>
    <message>
      <source>Yield strength (MPa)</source>
      <translation>Limite d'élasticité (MPa)</translation>
    </message>
    <message>
      <source>Your choice.</source>
      <translation>Votre choix.</translation>
    </message>
    <message>
      <source>a looser fit</source>
      <translation>un ajustement plus libre</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>aluminium</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>angle</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>inclinaison</translation>
    </message>
    <message>
      <source>any process</source>
      <translation>tout procédé</translation>
    </message>
    <message>
      <source>area</source>
      <translation>aire</translation>
    </message>
    <message>
      <source>as you said</source>
      <translation>selon votre indication</translation>
    </message>
    <message>
      <source>austenitic stainless steel</source>
      <translation>acier inoxydable austénitique</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatique</translation>
    </message>
    <message>
      <source>bearing</source>
      <translation>roulement</translation>
    </message>
    <message>
      <source>bonus from size {number}</source>
      <translation>bonus selon la dimension {number}</translation>
    </message>
    <message>
      <source>bought part</source>
      <translation>pièce du commerce</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>laiton</translation>
    </message>
    <message>
      <source>broken edge</source>
      <translation>arête abattue</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>bronze</translation>
    </message>
    <message>
      <source>bronze rims, bushes, coupling hubs</source>
      <translation>couronnes en bronze, bagues, moyeux d'accouplement</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>à la main</translation>
    </message>
    <message>
      <source>by hand, oiled</source>
      <translation>à la main, avec huile</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>d'après son nom</translation>
    </message>
    <message>
      <source>by its sizes alone</source>
      <translation>d'après ses seules dimensions</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>fonte</translation>
    </message>
    <message>
      <source>choose a name that ends in {names}</source>
      <translation>choisissez un nom qui se termine par {names}</translation>
    </message>
    <message>
      <source>circular run-out</source>
      <translation>battement circulaire</translation>
    </message>
    <message>
      <source>class</source>
      <translation>classe</translation>
    </message>
    <message>
      <source>class, or deviations in mm</source>
      <translation>classe, ou écarts en mm</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>ajustement avec jeu</translation>
    </message>
    <message>
      <source>close key fit</source>
      <translation>clavetage serré</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grossière</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>coaxialité</translation>
    </message>
    <message>
      <source>coaxiality {zone}</source>
      <translation>coaxialité {zone}</translation>
    </message>
    <message>
      <source>complete</source>
      <translation>complète</translation>
    </message>
    <message>
      <source>cone</source>
      <translation>cône</translation>
    </message>
    <message>
      <source>curved surface</source>
      <translation>surface courbe</translation>
    </message>
    <message>
      <source>cylinder</source>
      <translation>cylindre</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>rectification cylindrique</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>cylindricité</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>référence</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>cote</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>goupille cylindrique</translation>
    </message>
    <message>
      <source>drilled together at assembly</source>
      <translation>contre-percés au montage</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>perçage</translation>
    </message>
    <message>
      <source>error</source>
      <translation>erreur</translation>
    </message>
    <message>
      <source>explicit</source>
      <translation>explicite</translation>
    </message>
    <message>
      <source>face</source>
      <translation>face</translation>
    </message>
    <message>
      <source>face lost</source>
      <translation>face perdue</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>non conforme</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>non conforme</translation>
    </message>
    <message>
      <source>fewest for the range</source>
      <translation>minimum pour la plage</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fine</translation>
    </message>
    <message>
      <source>finer than usual processes reach</source>
      <translation>plus fin que ne le permettent les procédés usuels</translation>
    </message>
    <message>
      <source>first choice</source>
      <translation>premier choix</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>planéité</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>interdit</translation>
    </message>
    <message>
      <source>force or shrink</source>
      <translation>pressé ou fretté</translation>
    </message>
    <message>
      <source>forging, casting or rolling</source>
      <translation>forgeage, moulage ou laminage</translation>
    </message>
    <message>
      <source>free key fit</source>
      <translation>clavetage libre</translation>
    </message>
    <message>
      <source>general</source>
      <translation>générale</translation>
    </message>
    <message>
      <source>given twice</source>
      <translation>cotée deux fois</translation>
    </message>
    <message>
      <source>good</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>hand hammer; torque needs a key</source>
      <translation>au marteau ; le couple exige une clavette</translation>
    </message>
    <message>
      <source>heavy hammer; torque needs a key</source>
      <translation>à la masse ; le couple exige une clavette</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>charge forte</translation>
    </message>
    <message>
      <source>hinge pins, spacers, linkages</source>
      <translation>axes de charnière, entretoises, tringleries</translation>
    </message>
    <message>
      <source>hint</source>
      <translation>conseil</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>alésage</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>alésage normal et arbre normal</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>alésage normal</translation>
    </message>
    <message>
      <source>hole or shaft</source>
      <translation>alésage ou arbre</translation>
    </message>
    <message>
      <source>hole pattern</source>
      <translation>groupe de trous</translation>
    </message>
    <message>
      <source>hubs, flywheels and flanges that carry torque by friction</source>
      <translation>moyeux, volants et brides transmettant le couple par adhérence</translation>
    </message>
    <message>
      <source>idler pulleys, farm machinery, long shafts</source>
      <translation>poulies folles, machines agricoles, arbres longs</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>incomplète</translation>
    </message>
    <message>
      <source>inner ring turns</source>
      <translation>bague intérieure tournante</translation>
    </message>
    <message>
      <source>inner ring turns, unless the shaft is grounded</source>
      <translation>bague intérieure tournante, sauf si l'arbre est fixe</translation>
    </message>
    <message>
      <source>inner rings of bearings, pulleys, brake discs</source>
      <translation>bagues intérieures de roulements, poulies, disques de frein</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>ajustement serré</translation>
    </message>
    <message>
      <source>internal grinding</source>
      <translation>rectification intérieure</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>il est en lecture seule</translation>
    </message>
    <message>
      <source>it must be a file in an existing folder</source>
      <translation>il faut un fichier dans un dossier existant</translation>
    </message>
    <message>
      <source>k has one column for IT4 to IT7 and another for all other grades.</source>
      <translation>k a une colonne pour IT4 à IT7 et une autre pour tous les autres degrés.</translation>
    </message>
    <message>
      <source>lapping</source>
      <translation>rodage</translation>
    </message>
    <message>
      <source>left over</source>
      <translation>restant</translation>
    </message>
    <message>
      <source>length</source>
      <translation>longueur</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>charge légère</translation>
    </message>
    <message>
      <source>line profile</source>
      <translation>profil d'une ligne</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>ligne {line}</translation>
    </message>
    <message>
      <source>linear size</source>
      <translation>dimension linéaire</translation>
    </message>
    <message>
      <source>load direction varies</source>
      <translation>direction de charge variable</translation>
    </message>
    <message>
      <source>locational clearance</source>
      <translation>centrage avec jeu</translation>
    </message>
    <message>
      <source>locational interference</source>
      <translation>centrage avec serrage</translation>
    </message>
    <message>
      <source>locational transition</source>
      <translation>centrage incertain</translation>
    </message>
    <message>
      <source>made part</source>
      <translation>pièce fabriquée</translation>
    </message>
    <message>
      <source>mallet or hand; torque needs a key</source>
      <translation>au maillet ou à la main ; le couple exige une clavette</translation>
    </message>
    <message>
      <source>maximum</source>
      <translation>maximum</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>moyenne</translation>
    </message>
    <message>
      <source>milling</source>
      <translation>fraisage</translation>
    </message>
    <message>
      <source>minimum</source>
      <translation>minimum</translation>
    </message>
    <message>
      <source>neither hole nor shaft basis</source>
      <translation>ni alésage normal ni arbre normal</translation>
    </message>
    <message>
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>sans position</translation>
    </message>
    <message>
      <source>no size</source>
      <translation>sans dimension</translation>
    </message>
    <message>
      <source>no size for a bonus</source>
      <translation>pas de dimension pour un bonus</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucune</translation>
    </message>
    <message>
      <source>none; this grade is taken from the table alone</source>
      <translation>aucun ; ce degré est tiré du seul tableau</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normale</translation>
    </message>
    <message>
      <source>normal key fit</source>
      <translation>clavetage normal</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>charge normale</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>non vérifié</translation>
    </message>
    <message>
      <source>not in its view</source>
      <translation>hors de sa vue</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>non jugé</translation>
    </message>
    <message>
      <source>other</source>
      <translation>autre</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>hors d'atteinte</translation>
    </message>
    <message>
      <source>out of reach, even with liquid nitrogen</source>
      <translation>hors d'atteinte, même à l'azote liquide</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>hors tolérance</translation>
    </message>
    <message>
      <source>outer ring turns</source>
      <translation>bague extérieure tournante</translation>
    </message>
    <message>
      <source>over {over} up to {upto} mm</source>
      <translation>au-dessus de {over} jusqu'à {upto} mm</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>chevauchement</translation>
    </message>
    <message>
      <source>parallel key</source>
      <translation>clavette parallèle</translation>
    </message>
    <message>
      <source>parallelism</source>
      <translation>parallélisme</translation>
    </message>
    <message>
      <source>parts that are often removed, outer rings of bearings</source>
      <translation>pièces souvent démontées, bagues extérieures de roulements</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>perpendicularité</translation>
    </message>
    <message>
      <source>plain bearings, crankshafts</source>
      <translation>paliers lisses, vilebrequins</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>plan</translation>
    </message>
    <message>
      <source>planing of flats</source>
      <translation>rabotage de surfaces planes</translation>
    </message>
    <message>
      <source>position</source>
      <translation>localisation</translation>
    </message>
    <message>
      <source>press</source>
      <translation>à la presse</translation>
    </message>
    <message>
      <source>press or heavy hammer; torque needs a key</source>
      <translation>à la presse ou à la masse ; le couple exige une clavette</translation>
    </message>
    <message>
      <source>press, heat or cold</source>
      <translation>à la presse, à chaud ou par le froid</translation>
    </message>
    <message>
      <source>pulleys and gears that are mounted once</source>
      <translation>poulies et roues dentées montées une seule fois</translation>
    </message>
    <message>
      <source>quills, guide columns, centring spigots</source>
      <translation>fourreaux, colonnes de guidage, centrages</translation>
    </message>
    <message>
      <source>range of clearance</source>
      <translation>plage de jeu</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>alésage à l'alésoir</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>cote auxiliaire</translation>
    </message>
    <message>
      <source>required</source>
      <translation>exigé</translation>
    </message>
    <message>
      <source>retaining ring</source>
      <translation>anneau élastique</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>retouche</translation>
    </message>
    <message>
      <source>rotors, pinions</source>
      <translation>rotors, pignons</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>circularité</translation>
    </message>
    <message>
      <source>running or sliding</source>
      <translation>tournant ou glissant</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>rebut</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>vis</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>arbre</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>arbre normal</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>bague d'étanchéité</translation>
    </message>
    <message>
      <source>shafts in several bearings</source>
      <translation>arbres à plusieurs paliers</translation>
    </message>
    <message>
      <source>shock load</source>
      <translation>charge avec chocs</translation>
    </message>
    <message>
      <source>sliding gears, precise guides</source>
      <translation>pignons baladeurs, guidages précis</translation>
    </message>
    <message>
      <source>slot</source>
      <translation>rainure</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>sphère</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>norme</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>acier</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>rectitude</translation>
    </message>
    <message>
      <source>surface grinding of flats</source>
      <translation>rectification plane</translation>
    </message>
    <message>
      <source>surface profile</source>
      <translation>profil d'une surface</translation>
    </message>
    <message>
      <source>surface texture</source>
      <translation>état de surface</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>symétrie</translation>
    </message>
    <message>
      <source>theoretically exact</source>
      <translation>théorique exacte</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>filetage</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>titane</translation>
    </message>
    <message>
      <source>total run-out</source>
      <translation>battement total</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>ajustement incertain</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>triangulaire</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>tournage</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>douteuse</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <source>unjudged</source>
      <translation>non jugée</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>très grossière</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>avertissement</translation>
    </message>
    <message>
      <source>width</source>
      <translation>largeur</translation>
    </message>
    <message>
      <source>x and y from the exact place</source>
      <translation>x et y depuis la position exacte</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <source>{fastener} meets no hole in {part}.</source>
      <translation>{fastener} ne rencontre aucun trou dans {part}.</translation>
    </message>
    <message>
      <source>{first} and {second}, {holes}:</source>
      <translation>{first} et {second}, {holes} :</translation>
    </message>
    <message>
      <source>{fit} has no interference, so it is no press fit.</source>
      <translation>{fit} n'a pas de serrage ; ce n'est donc pas un frettage.</translation>
    </message>
    <message>
      <source>{holes} drilled together with {part} at assembly</source>
      <translation>{holes} contre-percés avec {part} au montage</translation>
    </message>
    <message>
      <source>{joint} is meant to move, but the interference reaches {size} µm.</source>
      <translation>{joint} doit être mobile, mais le serrage atteint {size} µm.</translation>
    </message>
    <message>
      <source>{letter} exists only in grades {grades}</source>
      <translation>{letter} n'existe que dans les degrés {grades}</translation>
    </message>
    <message>
      <source>{method}: the gap is {min} to {max} mm.</source>
      <translation>{method} : le jeu va de {min} à {max} mm.</translation>
    </message>
    <message>
      <source>{method}: the limits that {name} must have</source>
      <translation>{method} : les limites que doit avoir {name}</translation>
    </message>
    <message>
      <source>{min} to {max} mm</source>
      <translation>{min} à {max} mm</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.</source>
      <translation>{name} à {size} mm vaut {right}, mais la feuille indique {wrong}. Lancez Réparer.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.</source>
      <translation>{name} à {size} mm vaut {right}, et non {wrong}. Indiquez l'un des deux, pas les deux.</translation>
    </message>
    <message>
      <source>{name} can take no hole callout.</source>
      <translation>{name} ne peut pas recevoir d'indication de perçage.</translation>
    </message>
    <message>
      <source>{name} does not have the shape and sizes of {text}.</source>
      <translation>{name} n'a pas la forme et les dimensions de {text}.</translation>
    </message>
    <message>
      <source>{name} drawing</source>
      <translation>Dessin de {name}</translation>
    </message>
    <message>
      <source>{name} ends at {size} mm</source>
      <translation>{name} s'arrête à {size} mm</translation>
    </message>
    <message>
      <source>{name} failed to recompute.</source>
      <translation>Le recalcul de {name} a échoué.</translation>
    </message>
    <message>
      <source>{name} gives this place a ± tolerance too. Make it theoretically exact, with Tolerance.</source>
      <translation>{name} donne aussi une tolérance ± à cette position. Rendez-la théorique exacte, avec Tolérance.</translation>
    </message>
    <message>
      <source>{name} has more than {count} faces, which is refused.</source>
      <translation>{name} a plus de {count} faces, ce qui est refusé.</translation>
    </message>
    <message>
      <source>{name} has no dimension that could take the limits.</source>
      <translation>{name} n'a aucune cote pouvant recevoir les limites.</translation>
    </message>
    <message>
      <source>{name} has no limits, and no frame takes their place.</source>
      <translation>{name} n'a pas de limites, et aucun cadre ne les remplace.</translation>
    </message>
    <message>
      <source>{name} has no {face}.</source>
      <translation>{name} n'a pas de {face}.</translation>
    </message>
    <message>
      <source>{name} has only the general tolerance {note}.</source>
      <translation>{name} n'a que la tolérance générale {note}.</translation>
    </message>
    <message>
      <source>{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.</source>
      <translation>{name} a les dimensions du roulement {number}. Si c'en est un, indiquez-le dans Proposer des ajustements.</translation>
    </message>
    <message>
      <source>{name} is a fit. For one of its parts, write {name} hole or {name} shaft.</source>
      <translation>{name} est un ajustement. Écrivez {name} hole pour l'alésage ou {name} shaft pour l'arbre.</translation>
    </message>
    <message>
      <source>{name} is a hole class; a shaft takes small letters, such as g6.</source>
      <translation>{name} est une classe d'alésage ; un arbre prend des minuscules, comme g6.</translation>
    </message>
    <message>
      <source>{name} is a radius. A fit needs diameters or widths.</source>
      <translation>{name} est un rayon. Un ajustement demande des diamètres ou des largeurs.</translation>
    </message>
    <message>
      <source>{name} is a shaft class; a hole takes capitals, such as H7.</source>
      <translation>{name} est une classe d'arbre ; un alésage prend des majuscules, comme H7.</translation>
    </message>
    <message>
      <source>{name} is an angle; it can only be made a reference.</source>
      <translation>{name} est un angle ; on ne peut en faire qu'une cote auxiliaire.</translation>
    </message>
    <message>
      <source>{name} is an earlier step of its body. Select the finished part.</source>
      <translation>{name} est une étape antérieure de son corps. Sélectionnez la pièce finie.</translation>
    </message>
    <message>
      <source>{name} is an external thread, but this is a hole.</source>
      <translation>{name} est un filetage extérieur, mais ceci est un trou.</translation>
    </message>
    <message>
      <source>{name} is an internal thread, but this is a shaft.</source>
      <translation>{name} est un filetage intérieur, mais ceci est un arbre.</translation>
    </message>
    <message>
      <source>{name} is for sizes over {over} up to {upto} in, but the size is {size} in.</source>
      <translation>{name} vaut pour les dimensions au-dessus de {over} jusqu'à {upto} in, mais la dimension est {size} in.</translation>
    </message>
    <message>
      <source>{name} is hidden and in no assembly, so it was left out.</source>
      <translation>L'objet {name} est masqué et hors de tout assemblage ; il a donc été ignoré.</translation>
    </message>
    <message>
      <source>{name} is in another document. Save both documents first.</source>
      <translation>{name} est dans un autre document. Enregistrez d'abord les deux documents.</translation>
    </message>
    <message>
      <source>{name} is in the chain twice, so both links would change. Use a common grade.</source>
      <translation>{name} figure deux fois dans la chaîne ; les deux maillons changeraient donc. Utilisez un degré commun.</translation>
    </message>
    <message>
      <source>{name} is known by its designation only; ISO 965 is for M threads.</source>
      <translation>{name} n'est connu que par sa désignation ; l'ISO 965 vaut pour les filetages M.</translation>
    </message>
    <message>
      <source>{name} is no single part.</source>
      <translation>{name} n'est pas une pièce unique.</translation>
    </message>
    <message>
      <source>{name} is not a TechDraw dimension.</source>
      <translation>{name} n'est pas une cote TechDraw.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits.</source>
      <translation>{name} n'est pas une longueur à deux limites.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits. Use an inspection sheet.</source>
      <translation>{name} n'est pas une longueur à deux limites. Utilisez une fiche de contrôle.</translation>
    </message>
    <message>
      <source>{name} is not the one for ⌀{size}.</source>
      <translation>{name} ne correspond pas à ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} is placed more than once. Pick the face on one of its links.</source>
      <translation>{name} figure plusieurs fois. Choisissez la face sur l'un de ses liens.</translation>
    </message>
    <message>
      <source>{name} keeps {count} decimals: with fewer it would print another size.</source>
      <translation>{name} garde {count} décimales : avec moins, une autre dimension serait imprimée.</translation>
    </message>
    <message>
      <source>{name} may be a thread or a class here. Choose one.</source>
      <translation>{name} peut être ici un filetage ou une classe. Choisissez.</translation>
    </message>
    <message>
      <source>{name} must be from {low} to {high}.</source>
      <translation>{name} doit être entre {low} et {high}.</translation>
    </message>
    <message>
      <source>{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.</source>
      <translation>{name} demande un trou d'environ ⌀{hole} ou un arbre de ⌀{shaft}, et non ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} needs a size over 0 up to {limit} mm to take a grade.</source>
      <translation>{name} doit avoir une dimension au-dessus de 0 et jusqu'à {limit} mm pour recevoir un degré.</translation>
    </message>
    <message>
      <source>{name} needs a Δ value, and ISO 286 gives none finer than IT3</source>
      <translation>{name} nécessite une valeur Δ, et l'ISO 286 n'en donne pas pour les degrés plus fins que IT3</translation>
    </message>
    <message>
      <source>{name} needs its links in IT{grade}.</source>
      <translation>{name} demande des maillons en IT{grade}.</translation>
    </message>
    <message>
      <source>{name} starts above {size} mm</source>
      <translation>{name} commence au-dessus de {size} mm</translation>
    </message>
    <message>
      <source>{name} states a general tolerance that cannot be rewritten. Change it there.</source>
      <translation>{name} indique une tolérance générale qui ne peut pas être réécrite. Modifiez-la à cet endroit.</translation>
    </message>
    <message>
      <source>{name} states a pair of classes, so it takes no deviations.</source>
      <translation>{name} indique une paire de classes et n'accepte donc pas d'écarts.</translation>
    </message>
    <message>
      <source>{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.</source>
      <translation>{name} provient d'un atelier ISO 286 plus récent et reste en l'état. Mettez l'extension à jour.</translation>
    </message>
    <message>
      <source>{name} would have to be negative. Check the signs.</source>
      <translation>La valeur de {name} devrait être négative. Vérifiez les signes.</translation>
    </message>
    <message>
      <source>{name} would measure something else at another scale.</source>
      <translation>{name} mesurerait autre chose à une autre échelle.</translation>
    </message>
    <message>
      <source>{other} gives the same feature {text}. Keep one of the two tolerances.</source>
      <translation>{other} attribue {text} au même élément. Gardez l'une des deux tolérances.</translation>
    </message>
    <message>
      <source>{page} does not say that holes are drilled together. Record that again.</source>
      <translation>{page} n'indique pas que des trous sont contre-percés. Consignez-le de nouveau.</translation>
    </message>
    <message>
      <source>{path} holds no solids, or it is damaged.</source>
      <translation>Le fichier {path} ne contient aucun solide, ou est endommagé.</translation>
    </message>
    <message>
      <source>{path} is circular: #{number} contains itself.</source>
      <translation>{path} est circulaire : #{number} se contient lui-même.</translation>
    </message>
    <message>
      <source>{path} is larger than 500 MB, which is refused.</source>
      <translation>{path} dépasse 500 Mo, ce qui est refusé.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {count} dimensions on {pages} cannot be checked.</source>
      <translation>{path} est introuvable ou ne contient pas la pièce liée ; impossible donc de vérifier {count} cotes sur {pages}.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {names} cannot be checked.</source>
      <translation>{path} est introuvable ou ne contient pas la pièce liée ; impossible donc de vérifier {names}.</translation>
    </message>
    <message>
      <source>{path} is nested too deeply, which is refused.</source>
      <translation>{path} a trop de niveaux d'imbrication, ce qui est refusé.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or it is damaged.</source>
      <translation>{path} n'est pas un document FreeCAD, ou est endommagé.</translation>
    </message>
    <message>
      <source>{path} is not a STEP file, or it is damaged.</source>
      <translation>{path} n'est pas un fichier STEP, ou est endommagé.</translation>
    </message>
    <message>
      <source>{path} is not an .xlsx workbook, or it is damaged.</source>
      <translation>{path} n'est pas un classeur .xlsx, ou est endommagé.</translation>
    </message>
    <message>
      <source>{path} is only partly loaded. Open it first.</source>
      <translation>Le fichier {path} n'est que partiellement chargé. Ouvrez-le d'abord.</translation>
    </message>
    <message>
      <source>{path} is read-only, so nothing was changed.</source>
      <translation>{path} est en lecture seule ; rien n'a donc été modifié.</translation>
    </message>
    <message>
      <source>{path} is the input file, which is never changed. Choose another.</source>
      <translation>{path} est le fichier d'entrée, qui n'est jamais modifié. Choisissez-en un autre.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than 4 GiB, which is refused.</source>
      <translation>{path} dépasse 4 Gio après décompression, ce qui est refusé.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest class is {first}.</source>
      <translation>{reason} ; classe la plus proche pour {size} mm : {first}.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest classes are {first} and {second}.</source>
      <translation>{reason} ; classes les plus proches pour {size} mm : {first} et {second}.</translation>
    </message>
    <message>
      <source>{shaft} in {hole}, {size}: {problem}</source>
      <translation>{shaft} dans {hole}, {size} : {problem}</translation>
    </message>
    <message>
      <source>{size} holes</source>
      <translation>des trous {size}</translation>
    </message>
    <message>
      <source>{size} mm, clearance {minimum} to {maximum} µm</source>
      <translation>{size} mm, jeu de {minimum} à {maximum} µm</translation>
    </message>
    <message>
      <source>{text} asks at least as much, so this adds nothing.</source>
      <translation>{text} exige au moins autant ; ceci n'ajoute donc rien.</translation>
    </message>
    <message>
      <source>{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.</source>
      <translation>{text} ne peut pas être la largeur d'une zone. Elle ne peut valoir 0 qu'avec Ⓜ ou Ⓛ.</translation>
    </message>
    <message>
      <source>{text} does not give two limits.</source>
      <translation>{text} ne donne pas deux limites.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 +0.021/0.</source>
      <translation>{text} n'a pas de dimension. Écrivez par exemple 25 +0.021/0.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 H7.</source>
      <translation>{text} n'a pas de dimension. Écrivez par exemple 25 H7.</translation>
    </message>
    <message>
      <source>{text} is a size, not a tolerance such as H7 or ±0.1.</source>
      <translation>{text} est une dimension, pas une tolérance telle que H7 ou ±0.1.</translation>
    </message>
    <message>
      <source>{text} is neither a number nor one of: {names}.</source>
      <translation>{text} n'est pas un nombre et ne figure pas parmi : {names}.</translation>
    </message>
    <message>
      <source>{text} is no class of this thread. Write it like {examples}.</source>
      <translation>{text} n'est pas une classe de ce filetage. Écrivez par exemple {examples}.</translation>
    </message>
    <message>
      <source>{text} is no datum. Write one letter, such as A.</source>
      <translation>{text} n'est pas une référence. Écrivez une lettre, par exemple A.</translation>
    </message>
    <message>
      <source>{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.</source>
      <translation>{text} n'est pas un ajustement : l'alésage vient d'abord, en majuscules, puis l'arbre en minuscules, comme dans H7/g6.</translation>
    </message>
    <message>
      <source>{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.</source>
      <translation>{text} n'est pas une tolérance générale. Écrivez f, m, c ou v, puis au besoin H, K ou L (mK) ; ou ±0.2 ; ou ±IT13/2.</translation>
    </message>
    <message>
      <source>{text} is no sign. Write + or -.</source>
      <translation>{text} n'est pas un signe. Écrivez + ou -.</translation>
    </message>
    <message>
      <source>{text} is no style. The styles are {styles}.</source>
      <translation>{text} n'est pas un style. Les styles sont {styles}.</translation>
    </message>
    <message>
      <source>{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.</source>
      <translation>{text} n'est pas un filetage. Écrivez par exemple M8, M8x1-6H, 1/4-20 UNC ou G1/4.</translation>
    </message>
    <message>
      <source>{text} is no type of fit.</source>
      <translation>{text} n'est pas un type d'ajustement.</translation>
    </message>
    <message>
      <source>{text} is no uncertainty. Write it like 0.005 or 5 µm.</source>
      <translation>{text} n'est pas une incertitude. Écrivez par exemple 0.005 ou 5 µm.</translation>
    </message>
    <message>
      <source>{text} is none of: {names}.</source>
      <translation>{text} ne figure pas parmi : {names}.</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} n'est pas un nombre.</translation>
    </message>
    <message>
      <source>{text} is not a pair of classes such as H7/g6.</source>
      <translation>{text} n'est pas une paire de classes telle que H7/g6.</translation>
    </message>
    <message>
      <source>{text} is not a size over 0, such as 25 or 0.5 in.</source>
      <translation>{text} n'est pas une dimension supérieure à 0, telle que 25 ou 0.5 in.</translation>
    </message>
    <message>
      <source>{text} is not a tolerance class such as H7 or g6.</source>
      <translation>{text} n'est pas une classe de tolérance telle que H7 ou g6.</translation>
    </message>
    <message>
      <source>{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore of 3 to 100 mm, such as 6205.</source>
      <translation>{text} n'est pas un seul roulement rigide à billes de série 618, 619, 60, 62 ou 63 à alésage cylindrique de 3 à 100 mm, tel que 6205.</translation>
    </message>
    <message>
      <source>{text} is not one of: {names}.</source>
      <translation>{text} ne figure pas parmi : {names}.</translation>
    </message>
    <message>
      <source>{text} is shown as text only, and is neither checked nor exported.</source>
      <translation>{text} n'est affiché que comme texte, et n'est ni vérifié ni exporté.</translation>
    </message>
    <message>
      <source>{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.</source>
      <translation>{text} est trop pour une dimension de {size} mm. Les écarts sont en {unit}, sauf s'ils indiquent une unité.</translation>
    </message>
    <message>
      <source>{text} looks like an alloy. Give its expansion in µm/(m·K), or one of: {names}.</source>
      <translation>{text} ressemble à un alliage. Indiquez sa dilatation en µm/(m·K), ou l'un de ceux-ci : {names}.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count.</source>
      <translation>{text} peut être une classe, ou un filetage, un rayon ou une quantité.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.</source>
      <translation>{text} peut être une classe, ou un filetage, un rayon ou une quantité. Si c'est une classe, saisissez-la avec Tolérance.</translation>
    </message>
    <message>
      <source>{text} may have a separator of thousands. Leave that out.</source>
      <translation>{text} contient peut-être un séparateur de milliers. Omettez-le.</translation>
    </message>
    <message>
      <source>{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{text} mêle majuscules et minuscules : écrivez {hole} pour un alésage ou {shaft} pour un arbre.</translation>
    </message>
    <message>
      <source>{text} names no face. Write it like Body.Face3.</source>
      <translation>{text} ne désigne aucune face. Écrivez par exemple Body.Face3.</translation>
    </message>
    <message>
      <source>{text} starts with none of: {names}.</source>
      <translation>{text} ne commence par aucun de ces mots : {names}.</translation>
    </message>
    <message>
      <source>{tolerance} (face lost)</source>
      <translation>{tolerance} (face perdue)</translation>
    </message>
    <message>
      <source>{tolerance} (undefined)</source>
      <translation>{tolerance} (non définie)</translation>
    </message>
    <message>
      <source>{zone} on both parts</source>
      <translation>{zone} sur les deux pièces</translation>
    </message>
    <message>
      <source>{zone} on {part}</source>
      <translation>{zone} sur {part}</translation>
    </message>
    <message>
      <source>Ⓜ and Ⓛ are only for the axis or median plane of a feature of size.</source>
      <translation>Ⓜ et Ⓛ ne valent que pour l'axe ou le plan médian d'une entité dimensionnelle.</translation>
    </message>
    <message>
      <source>Ⓟ is only for the place or direction of an axis or median plane.</source>
      <translation>Ⓟ ne vaut que pour la position ou l'orientation d'un axe ou d'un plan médian.</translation>
    </message>
    <message>
      <source>★ marks preferred classes. Grey ones are undefined at this size.</source>
      <translation>★ signale les classes préférentielles. Les classes grisées ne sont pas définies pour cette dimension.</translation>
    </message>
  </context>
</TS>
