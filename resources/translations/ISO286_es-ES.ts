<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-credit>Model-translated. No native speaker has reviewed it.</extra-credit>
  <context>
    <name>ISO286</name>
    <message>
      <source>(left as it is)</source>
      <translation>(se deja como está)</translation>
    </message>
    <message>
      <source>(yours to decide)</source>
      <translation>(decide usted)</translation>
    </message>
    <message>
      <source>, or </source>
      <translation>, o bien </translation>
    </message>
    <message>
      <source>A chain needs 1 to {count} links.</source>
      <translation>Una cadena necesita de 1 a {count} eslabones.</translation>
    </message>
    <message>
      <source>A common grade may change the tolerance of a free link</source>
      <translation>Un grado común puede cambiar la tolerancia de un eslabón libre</translation>
    </message>
    <message>
      <source>A face of {name} is lost. Delete {name} and record the mate again.</source>
      <translation>Se ha perdido una cara de {name}. Elimine el objeto {name} y registre de nuevo el acoplamiento.</translation>
    </message>
    <message>
      <source>A factor lies between {least} and {most}.</source>
      <translation>Un factor debe estar entre {least} y {most}.</translation>
    </message>
    <message>
      <source>A form tolerance such as {name} takes no datum.</source>
      <translation>Una tolerancia de forma como la de {name} no lleva referencia.</translation>
    </message>
    <message>
      <source>A frame has at most three datums.</source>
      <translation>Un marco tiene como máximo tres referencias.</translation>
    </message>
    <message>
      <source>A heading or a position; for repeat readings several, such as 2;3;4</source>
      <translation>Un encabezado o una posición; para lecturas repetidas, varios, como 2;3;4</translation>
    </message>
    <message>
      <source>A length and an angle cannot be mixed in one tolerance.</source>
      <translation>No se pueden mezclar una longitud y un ángulo en una misma tolerancia.</translation>
    </message>
    <message>
      <source>A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1.</source>
      <translation>Aquí una longitud necesita una clase o dos desviaciones, como 25 H7 o 25 ±0.1.</translation>
    </message>
    <message>
      <source>A link has one distribution.</source>
      <translation>Un eslabón tiene una sola distribución.</translation>
    </message>
    <message>
      <source>A negative clearance is an interference.</source>
      <translation>Un juego negativo es un apriete.</translation>
    </message>
    <message>
      <source>A note beside the title block</source>
      <translation>Una nota junto al cajetín</translation>
    </message>
    <message>
      <source>A part with several readings is paired by their mean.</source>
      <translation>Una pieza con varias lecturas se empareja por su media.</translation>
    </message>
    <message>
      <source>A pattern may have up to {count} holes.</source>
      <translation>Un patrón puede tener hasta {count} agujeros.</translation>
    </message>
    <message>
      <source>A scaled link takes no tolerance. Make it a part of its own.</source>
      <translation>Un enlace escalado no admite tolerancia. Conviértalo en una pieza independiente.</translation>
    </message>
    <message>
      <source>A screw of {screw} does not fit a hole of {hole}.</source>
      <translation>Un tornillo de {screw} no encaja en un agujero de {hole}.</translation>
    </message>
    <message>
      <source>A selected dimension has been deleted.</source>
      <translation>Se ha eliminado una cota seleccionada.</translation>
    </message>
    <message>
      <source>A sheet has columns for 0 to {count} parts.</source>
      <translation>Una hoja tiene columnas para 0 a {count} piezas.</translation>
    </message>
    <message>
      <source>A temperature must be from {low:g} to {high:g} °C.</source>
      <translation>La temperatura debe estar entre {low:g} y {high:g} °C.</translation>
    </message>
    <message>
      <source>A theoretically exact dimension has no tolerance. Switch that off first.</source>
      <translation>Una cota teóricamente exacta no tiene tolerancia. Desactive antes esa opción.</translation>
    </message>
    <message>
      <source>A thread goes on the diameter of a hole or a shaft.</source>
      <translation>Una rosca va en el diámetro de un agujero o de un eje.</translation>
    </message>
    <message>
      <source>A tolerance has at most {count} characters.</source>
      <translation>Una tolerancia tiene como máximo {count} caracteres.</translation>
    </message>
    <message>
      <source>A tolerance of {name} needs a datum.</source>
      <translation>Una tolerancia de {name} necesita una referencia.</translation>
    </message>
    <message>
      <source>A zone with ⌀ is only for an axis, and one with S⌀ for the centre of a sphere.</source>
      <translation>Una zona con ⌀ es solo para un eje, y una con S⌀ para el centro de una esfera.</translation>
    </message>
    <message>
      <source>A zone without Ⓟ lets its fastener lean, which takes up play.</source>
      <translation>Una zona sin Ⓟ deja que su elemento de fijación se incline, lo que consume juego.</translation>
    </message>
    <message>
      <source>A {shape} has no {name}. It can have: {names}.</source>
      <translation>Un elemento de tipo {shape} no admite {name}. Puede tener: {names}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Aceptadas</translation>
    </message>
    <message>
      <source>Accepted: {count}.</source>
      <translation>Aceptadas: {count}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Sumar</translation>
    </message>
    <message>
      <source>Add the missing dimensions</source>
      <translation>Añadir las cotas que faltan</translation>
    </message>
    <message>
      <source>Add what is missing</source>
      <translation>Añadir lo que falta</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Después</translation>
    </message>
    <message>
      <source>All holes</source>
      <translation>Todos los agujeros</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Todas las páginas</translation>
    </message>
    <message>
      <source>All parts read the same, so the instrument cannot show their scatter.</source>
      <translation>Todas las piezas dan la misma lectura, por lo que el instrumento no puede mostrar su dispersión.</translation>
    </message>
    <message>
      <source>All shafts</source>
      <translation>Todos los ejes</translation>
    </message>
    <message>
      <source>An area takes no tolerance. Tolerance the lengths that make it.</source>
      <translation>Un área no admite tolerancia. Asigne tolerancias a las longitudes que la forman.</translation>
    </message>
    <message>
      <source>An expression sets its text or tolerance. Clear that first.</source>
      <translation>Una expresión define su texto o su tolerancia. Elimínela primero.</translation>
    </message>
    <message>
      <source>Angle, by shorter leg</source>
      <translation>Ángulo, según el lado menor</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply the frames</source>
      <translation>Aplicar los marcos</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Flechas</translation>
    </message>
    <message>
      <source>As on {name}.</source>
      <translation>Como en {name}.</translation>
    </message>
    <message>
      <source>As the drawing</source>
      <translation>Como el dibujo</translation>
    </message>
    <message>
      <source>Assemble</source>
      <translation>Montables</translation>
    </message>
    <message>
      <source>Assembly without force</source>
      <translation>Montaje sin fuerza</translation>
    </message>
    <message>
      <source>Assembly: {method}.</source>
      <translation>Montaje: {method}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hipótesis</translation>
    </message>
    <message>
      <source>At or above</source>
      <translation>Igual o superior</translation>
    </message>
    <message>
      <source>At or below</source>
      <translation>Igual o inferior</translation>
    </message>
    <message>
      <source>At the least interference</source>
      <translation>Con el apriete mínimo</translation>
    </message>
    <message>
      <source>At the most interference</source>
      <translation>Con el apriete máximo</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Fuerza axial</translation>
    </message>
    <message>
      <source>Axis of {feature}</source>
      <translation>Eje de {feature}</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>Cálculo inverso</translation>
    </message>
    <message>
      <source>Balloons without a dimension: {numbers}.</source>
      <translation>Globos sin cota: {numbers}.</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Rodamientos</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Agujero</translation>
    </message>
    <message>
      <source>Both dimensions are holes. Select a hole and a shaft.</source>
      <translation>Ambas cotas son agujeros. Seleccione un agujero y un eje.</translation>
    </message>
    <message>
      <source>Both dimensions are shafts. Select a hole and a shaft.</source>
      <translation>Ambas cotas son ejes. Seleccione un agujero y un eje.</translation>
    </message>
    <message>
      <source>Both sides free</source>
      <translation>Ambos lados libres</translation>
    </message>
    <message>
      <source>Bought part</source>
      <translation>Pieza comercial</translation>
    </message>
    <message>
      <source>Bought parts</source>
      <translation>Piezas comerciales</translation>
    </message>
    <message>
      <source>Build a small gearbox stage with toleranced drawings; needs no selection</source>
      <translation>Crear una pequeña etapa de reductor con dibujos con tolerancias; no requiere selección</translation>
    </message>
    <message>
      <source>Build the example with no tolerances and no drawings; needs no selection</source>
      <translation>Crear el ejemplo sin tolerancias ni dibujos; no requiere selección</translation>
    </message>
    <message>
      <source>Bushes are taken to keep their limits when pressed in.</source>
      <translation>Se supone que los casquillos conservan sus límites al montarse a presión.</translation>
    </message>
    <message>
      <source>By numbers</source>
      <translation>Por valores</translation>
    </message>
    <message>
      <source>By purpose</source>
      <translation>Por función</translation>
    </message>
    <message>
      <source>By torque</source>
      <translation>Por par</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Indicación</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cannot read the tolerance {text}.</source>
      <translation>No se puede leer la tolerancia {text}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with General tolerances.</source>
      <translation>No se puede leer {text}. Introdúzcalo con Tolerancias generales.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with Tolerance.</source>
      <translation>No se puede leer {text}. Introduzca el dato con Tolerancia.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.</source>
      <translation>No se puede leer {text}. Escriba, por ejemplo, H7, H7/g6, ±0.1, +0.2/0, 25.021/25 o max.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like {example}.</source>
      <translation>No se puede leer {text}. Escríbalo como {example}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>No se puede escribir {path}: {cause}.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Cadena</translation>
    </message>
    <message>
      <source>Chamfer {size}</source>
      <translation>Chaflán {size}</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambiar</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Carácter</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Volver a comprobar</translation>
    </message>
    <message>
      <source>Check assembly</source>
      <translation>Comprobar ensamblaje</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Comprobar dibujo</translation>
    </message>
    <message>
      <source>Check fit</source>
      <translation>Comprobar ajuste</translation>
    </message>
    <message>
      <source>Check that the material keeps its strength and hardness at this temperature.</source>
      <translation>Compruebe que el material conserva su resistencia y dureza a esta temperatura.</translation>
    </message>
    <message>
      <source>Check the signs of the new links.</source>
      <translation>Compruebe los signos de los nuevos eslabones.</translation>
    </message>
    <message>
      <source>Choose a fit by purpose or by numbers, and see how it behaves; needs no selection</source>
      <translation>Elegir un ajuste por función o por valores y ver cómo se comporta; no requiere selección</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Clase y desviaciones</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Clase y límites</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Juego</translation>
    </message>
    <message>
      <source>Clearance (µm)</source>
      <translation>Juego (µm)</translation>
    </message>
    <message>
      <source>Clearance hole for M{size} (ISO 273).</source>
      <translation>Agujero de paso para M{size} (ISO 273).</translation>
    </message>
    <message>
      <source>Click a letter, or use ← and →. The other part is dashed.</source>
      <translation>Haga clic en una letra o use ← y →. La otra pieza aparece con línea discontinua.</translation>
    </message>
    <message>
      <source>Click a row to see its faces. Min and max are clearances.</source>
      <translation>Haga clic en una fila para ver sus caras. Mín. y máx. son juegos.</translation>
    </message>
    <message>
      <source>Click a row to select it on the sheet.</source>
      <translation>Haga clic en una fila para seleccionar su objeto en la hoja.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Portapapeles</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Close running</source>
      <translation>Giratorio justo</translation>
    </message>
    <message>
      <source>Close running fit: {joint} slides here.</source>
      <translation>Ajuste giratorio justo: {joint} desliza aquí.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Cierre antes el panel de tareas abierto.</translation>
    </message>
    <message>
      <source>Coarse</source>
      <translation>Basto</translation>
    </message>
    <message>
      <source>Coarsest common grade</source>
      <translation>Grado común más basto</translation>
    </message>
    <message>
      <source>Coarsest common grade, moving one zone</source>
      <translation>Grado común más basto, desplazando una zona</translation>
    </message>
    <message>
      <source>Coarsest common grade: IT{grade}</source>
      <translation>Grado común más basto: IT{grade}</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <source>Colour by verdict</source>
      <translation>Colorear por dictamen</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <source>Column {column} holds several sizes. Give a table of one size.</source>
      <translation>La columna {column} contiene varias medidas. Use una tabla de una sola medida.</translation>
    </message>
    <message>
      <source>Column {column} may hold signs, factors or tolerances. Head it Sign, Factor, Tolerance or Note.</source>
      <translation>La columna {column} puede contener signos, factores o tolerancias. Titúlela Signo, Factor, Tolerancia o Nota.</translation>
    </message>
    <message>
      <source>Columns left out: {names}.</source>
      <translation>Columnas omitidas: {names}.</translation>
    </message>
    <message>
      <source>Columns not read as parts: {names}.</source>
      <translation>Columnas no leídas como piezas: {names}.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <source>Compare the sizes with an old print.</source>
      <translation>Compare las medidas con una impresión anterior.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Completitud</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Cono</translation>
    </message>
    <message>
      <source>Contributions</source>
      <translation>Contribuciones</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Gráfico de control</translation>
    </message>
    <message>
      <source>Countersunk heads centre their screws, which takes up play.</source>
      <translation>Las cabezas avellanadas centran sus tornillos, lo que consume juego.</translation>
    </message>
    <message>
      <source>DIN 7190, elastic: plain rings of one length, at rest, with no keyway or edge stress. Joining smooths away {share} of both roughnesses.</source>
      <translation>DIN 7190, elástico: anillos lisos de igual longitud, en reposo, sin chavetero ni tensión de borde. El montaje alisa {share} de ambas rugosidades.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <source>Datum {letter} is already on {name}. Take another letter.</source>
      <translation>La referencia {letter} ya está en {name}. Use otra letra.</translation>
    </message>
    <message>
      <source>Datums, frames and textures</source>
      <translation>Referencias, marcos y calidades superficiales</translation>
    </message>
    <message>
      <source>Decimal sign</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Depth {size}</source>
      <translation>Profundidad {size}</translation>
    </message>
    <message>
      <source>Deviation table</source>
      <translation>Tabla de desviaciones</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Desviaciones</translation>
    </message>
    <message>
      <source>Deviations belong under Upper and Lower, limits of size under Max and Min.</source>
      <translation>Las desviaciones van en Upper y Lower; las medidas límite, en Max y Min.</translation>
    </message>
    <message>
      <source>Deviations or limits (mm)</source>
      <translation>Desviaciones o límites (mm)</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Dimensions</source>
      <translation>Cotas</translation>
    </message>
    <message>
      <source>Discard changes</source>
      <translation>Descartar cambios</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Distribución</translation>
    </message>
    <message>
      <source>Drawn parts: {parts}. Missing: {missing}. Given twice: {twice}. Unjudged faces: {unjudged}.</source>
      <translation>Piezas dibujadas: {parts}. Faltan: {missing}. Duplicadas: {twice}. Caras sin evaluar: {unjudged}.</translation>
    </message>
    <message>
      <source>Drilled together</source>
      <translation>Taladrado conjunto</translation>
    </message>
    <message>
      <source>Drilled together at assembly</source>
      <translation>Taladrados juntos al montar</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Forzado medio</translation>
    </message>
    <message>
      <source>Each figure is for 20 °C or for service, whichever is worse. The parts are pressed at 20 °C.</source>
      <translation>Cada valor es para 20 °C o para el servicio, el peor de los dos. Las piezas se prensan a 20 °C.</translation>
    </message>
    <message>
      <source>Each part gets its own STEP AP242 file.</source>
      <translation>Cada pieza tiene su propio archivo STEP AP242.</translation>
    </message>
    <message>
      <source>Each row is a subgroup, and each reading a part.</source>
      <translation>Cada fila es un subgrupo, y cada lectura una pieza.</translation>
    </message>
    <message>
      <source>Easy running</source>
      <translation>Giratorio ligero</translation>
    </message>
    <message>
      <source>Edge radius, chamfer</source>
      <translation>Radio de arista, chaflán</translation>
    </message>
    <message>
      <source>Effective interference</source>
      <translation>Apriete efectivo</translation>
    </message>
    <message>
      <source>End float of {first} in {second}</source>
      <translation>Juego axial de {first} en {second}</translation>
    </message>
    <message>
      <source>End floats</source>
      <translation>Juegos axiales</translation>
    </message>
    <message>
      <source>Engaged (mm)</source>
      <translation>Encaje (mm)</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Requisito de envolvente</translation>
    </message>
    <message>
      <source>Equivalent in the other basis: {fit}, with a clearance of {minimum} to {maximum} µm.</source>
      <translation>Equivalente en el otro sistema: {fit}, con un juego de {minimum} a {maximum} µm.</translation>
    </message>
    <message>
      <source>Error of position, of both parts together</source>
      <translation>Error de posición, de ambas piezas juntas</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}. Hints: {hints}.</source>
      <translation>Errores: {errors}. Advertencias: {warnings}. Sugerencias: {hints}.</translation>
    </message>
    <message>
      <source>Exception: M6 over 250 up to 315 mm has its own value.</source>
      <translation>Excepción: M6 para más de 250 hasta 315 mm tiene su propio valor.</translation>
    </message>
    <message>
      <source>Exception: over 3 up to 500 mm, N coarser than IT8 ends at the zero line.</source>
      <translation>Excepción: para más de 3 hasta 500 mm, N en grados más bastos que IT8 termina en la línea cero.</translation>
    </message>
    <message>
      <source>Expansion (µm/(m·K))</source>
      <translation>Dilatación (µm/(m·K))</translation>
    </message>
    <message>
      <source>Expected share of assemblies with interference: {share}.</source>
      <translation>Proporción prevista de montajes con apriete: {share}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export with tolerances</source>
      <translation>Exportar con tolerancias</translation>
    </message>
    <message>
      <source>Face at {place}</source>
      <translation>Cara en {place}</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Caras</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Factor</translation>
    </message>
    <message>
      <source>Fail. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>No cumple. {method}: la holgura es de {min} a {max} mm. Requisito: {required}.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <source>Find every shaft that sits in a hole and judge its fit; needs no selection</source>
      <translation>Buscar cada eje alojado en un agujero y evaluar su ajuste; no requiere selección</translation>
    </message>
    <message>
      <source>Finding mates</source>
      <translation>Búsqueda de acoplamientos</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Incidencias</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit advisor</source>
      <translation>Asesor de ajustes</translation>
    </message>
    <message>
      <source>Fit table</source>
      <translation>Tabla de ajustes</translation>
    </message>
    <message>
      <source>Fits inside the range: {count}.</source>
      <translation>Ajustes dentro del intervalo: {count}.</translation>
    </message>
    <message>
      <source>Fits of {name}</source>
      <translation>Ajustes de {name}</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Fije el agujero o el eje, no ambos.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Agujero fijado</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Eje fijado</translation>
    </message>
    <message>
      <source>Float of {shaft} in {hole}</source>
      <translation>Juego de {shaft} en {hole}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Marcos</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <source>FreeCAD cannot draw {name}.</source>
      <translation>FreeCAD no puede dibujar {name}.</translation>
    </message>
    <message>
      <source>FreeCAD cannot open {path}: {cause}</source>
      <translation>FreeCAD no puede abrir {path}: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD could not export {name}.</source>
      <translation>FreeCAD no pudo exportar {name}.</translation>
    </message>
    <message>
      <source>FreeCAD {saved} saved this file, and {running} may number its edges differently.</source>
      <translation>Este archivo se guardó con FreeCAD {saved}, y {running} puede numerar sus aristas de otro modo.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Rozamiento</translation>
    </message>
    <message>
      <source>From selection</source>
      <translation>Desde la selección</translation>
    </message>
    <message>
      <source>Fundamental deviation</source>
      <translation>Desviación fundamental</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Holgura</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>Holgura (mm)</translation>
    </message>
    <message>
      <source>Gaps and threads</source>
      <translation>Holguras y roscas</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Tolerancias generales</translation>
    </message>
    <message>
      <source>General-tolerance table</source>
      <translation>Tabla de tolerancias generales</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometría</translation>
    </message>
    <message>
      <source>Geometry (part 2)</source>
      <translation>Geometría (parte 2)</translation>
    </message>
    <message>
      <source>Give a reason, of at most {count} characters.</source>
      <translation>Indique un motivo, de {count} caracteres como máximo.</translation>
    </message>
    <message>
      <source>Give a type of fit or a range of clearance.</source>
      <translation>Indique un tipo de ajuste o un intervalo de juego.</translation>
    </message>
    <message>
      <source>Give both the upper and the lower value.</source>
      <translation>Indique tanto el valor superior como el inferior.</translation>
    </message>
    <message>
      <source>Give either a class or deviations, not both: {text}.</source>
      <translation>Indique una clase o desviaciones, no ambas cosas: {text}.</translation>
    </message>
    <message>
      <source>Give it the thread {name}, or model a clearance hole.</source>
      <translation>Asígnele la rosca {name} o modele un agujero de paso.</translation>
    </message>
    <message>
      <source>Give the deviations in {text} their signs, as in +0.2/-0.1.</source>
      <translation>Ponga signo a las desviaciones de {text}, como en +0.2/-0.1.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), from {low:g} to {high:g}; steel has 11.5.</source>
      <translation>Indique la dilatación en µm/(m·K), de {low:g} a {high:g}; la del acero es 11.5.</translation>
    </message>
    <message>
      <source>Give the faces a tolerance first.</source>
      <translation>Asigne antes una tolerancia a las caras.</translation>
    </message>
    <message>
      <source>Give the length after Ⓟ.</source>
      <translation>Indique la longitud después de Ⓟ.</translation>
    </message>
    <message>
      <source>Give the links these limits, on the drawing too, and save the chain</source>
      <translation>Asignar estos límites a los eslabones, también en el dibujo, y guardar la cadena</translation>
    </message>
    <message>
      <source>Give the lower value {text} its sign, + or -.</source>
      <translation>Ponga su signo, + o -, al valor inferior {text}.</translation>
    </message>
    <message>
      <source>Give the uncertainty {text} its unit: mm, µm or in.</source>
      <translation>Indique la unidad de la incertidumbre {text}: mm, µm o in.</translation>
    </message>
    <message>
      <source>Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25.</source>
      <translation>Indique dos desviaciones en mm o dos límites, como +0.021/0 o 25.021/25.</translation>
    </message>
    <message>
      <source>Give {size} of {part} a tolerance.</source>
      <translation>Asigne una tolerancia a {size} de {part}.</translation>
    </message>
    <message>
      <source>Give {text} its unit.</source>
      <translation>Indique la unidad de {text}.</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Pasa</translation>
    </message>
    <message>
      <source>Go, maximum material (mm)</source>
      <translation>Pasa, máximo material (mm)</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Grado</translation>
    </message>
    <message>
      <source>Grade factor</source>
      <translation>Factor del grado</translation>
    </message>
    <message>
      <source>Green: OK. Amber: warning. Red: error. Grey: not judged. Blue: selected.</source>
      <translation>Verde: OK. Ámbar: advertencia. Rojo: error. Gris: sin evaluar. Azul: selección.</translation>
    </message>
    <message>
      <source>Green: given. Red: no size. Orange: no position. Violet: given twice. Grey: unjudged.</source>
      <translation>Verde: acotada. Rojo: sin medida. Naranja: sin posición. Violeta: acotada dos veces. Gris: sin evaluar.</translation>
    </message>
    <message>
      <source>Groove for {name}.</source>
      <translation>Ranura para {name}.</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <source>Groups: {count}. Clearance: {low} to {high} µm; without sorting, {least} to {most} µm.</source>
      <translation>Grupos: {count}. Juego: de {low} a {high} µm; sin clasificar, de {least} a {most} µm.</translation>
    </message>
    <message>
      <source>Half diameters count from their axes. Add a link for any run-out.</source>
      <translation>Los semidiámetros se cuentan desde sus ejes geométricos. Añada un eslabón para la posible oscilación.</translation>
    </message>
    <message>
      <source>Heat the hole to</source>
      <translation>Calentar el agujero a</translation>
    </message>
    <message>
      <source>Heavy press</source>
      <translation>Prensado fuerte</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>Sugerencias</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Agujero</translation>
    </message>
    <message>
      <source>Hole (mm)</source>
      <translation>Agujero (mm)</translation>
    </message>
    <message>
      <source>Hole and shaft have unequal tolerances, so the clearance changes from group to group.</source>
      <translation>El agujero y el eje tienen tolerancias distintas, por lo que el juego cambia de un grupo a otro.</translation>
    </message>
    <message>
      <source>Hole callout</source>
      <translation>Indicación de agujero</translation>
    </message>
    <message>
      <source>Hole class over shaft class</source>
      <translation>Clase del agujero sobre la del eje</translation>
    </message>
    <message>
      <source>Hole from (mm)</source>
      <translation>Agujero desde (mm)</translation>
    </message>
    <message>
      <source>Hole patterns</source>
      <translation>Patrones de agujeros</translation>
    </message>
    <message>
      <source>Hole to (mm)</source>
      <translation>Agujero hasta (mm)</translation>
    </message>
    <message>
      <source>Hole tolerance</source>
      <translation>Tolerancia del agujero</translation>
    </message>
    <message>
      <source>Hole {tolerance}</source>
      <translation>Agujero {tolerance}</translation>
    </message>
    <message>
      <source>Hole: {hole}. Shaft: {shaft}.</source>
      <translation>Agujero: {hole}. Eje: {shaft}.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Agujeros</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Alojamiento</translation>
    </message>
    <message>
      <source>How far bearings may be out of line is for their maker to say.</source>
      <translation>La desalineación admisible de los rodamientos la indica su fabricante.</translation>
    </message>
    <message>
      <source>How far each stack can move between its shoulders.</source>
      <translation>Cuánto puede moverse cada paquete de piezas entre sus resaltes.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Cubo</translation>
    </message>
    <message>
      <source>Hub stress, hoop</source>
      <translation>Tensión del cubo, tangencial</translation>
    </message>
    <message>
      <source>Hub stress, von Mises</source>
      <translation>Tensión del cubo, von Mises</translation>
    </message>
    <message>
      <source>Hub ⌀</source>
      <translation>⌀ del cubo</translation>
    </message>
    <message>
      <source>ISO 2768-1 has the classes f, m, c and v, not {name}.</source>
      <translation>ISO 2768-1 tiene las clases f, m, c y v, no {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has no table for {name}.</source>
      <translation>ISO 2768-2 no tiene tabla para {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has the classes H, K and L, not {name}.</source>
      <translation>ISO 2768-2 tiene las clases H, K y L, no {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name} termina en {limit} mm; una medida de {size} mm necesita su propia tolerancia.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>ISO 2768-{name} empieza en {limit} mm; una medida de {size} mm necesita su propia tolerancia.</translation>
    </message>
    <message>
      <source>ISO 286 class {name}</source>
      <translation>Clase ISO 286 {name}</translation>
    </message>
    <message>
      <source>ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.</source>
      <translation>Las clases ISO 286 son para diámetros y anchuras, no para un radio. Acote el diámetro.</translation>
    </message>
    <message>
      <source>ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.</source>
      <translation>Las clases ISO 286 son para longitudes. A un ángulo asígnele desviaciones, como ±0°30'.</translation>
    </message>
    <message>
      <source>ISO 286 defines none of these fits at this size.</source>
      <translation>ISO 286 no define ninguno de estos ajustes para esta medida.</translation>
    </message>
    <message>
      <source>ISO 286 ends at {limit} mm, but the size is {size} mm.</source>
      <translation>ISO 286 termina en {limit} mm, pero la medida es {size} mm.</translation>
    </message>
    <message>
      <source>ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.</source>
      <translation>ISO 286 no tiene el grado {grade}. Los grados son 01, 0 y de 1 a 18.</translation>
    </message>
    <message>
      <source>ISO 286 has no letter {letter}. It has {letters}.</source>
      <translation>ISO 286 no tiene la letra {letter}. Tiene {letters}.</translation>
    </message>
    <message>
      <source>ISO 492, Normal class. The limits of the diameters apply to their means.</source>
      <translation>ISO 492, clase Normal. Los límites de los diámetros se aplican a sus valores medios.</translation>
    </message>
    <message>
      <source>IT4 and finer are grades for gauges. Consider a wider range, or selective assembly.</source>
      <translation>IT4 y los más finos son grados para calibres. Considere un intervalo más amplio o el montaje selectivo.</translation>
    </message>
    <message>
      <source>IT{grade} is undefined at {size} mm.</source>
      <translation>IT{grade} no está definido para {size} mm.</translation>
    </message>
    <message>
      <source>Import CSV…</source>
      <translation>Importar CSV…</translation>
    </message>
    <message>
      <source>Import with tolerances</source>
      <translation>Importar con tolerancias</translation>
    </message>
    <message>
      <source>In deep cold, metals shrink about a quarter less than this assumes; allow a margin.</source>
      <translation>Con frío extremo, los metales se contraen cerca de una cuarta parte menos de lo supuesto aquí; deje un margen.</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>En servicio</translation>
    </message>
    <message>
      <source>In the model the feature does not lie to datum {letter} as {name} claims. Choose another datum.</source>
      <translation>En el modelo, el elemento no está respecto a la referencia {letter} como exige la tolerancia de {name}. Elija otra referencia.</translation>
    </message>
    <message>
      <source>Incomplete. {reasons}</source>
      <translation>Incompleta. {reasons}</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Dentro</translation>
    </message>
    <message>
      <source>Inspection numbers</source>
      <translation>Números de inspección</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Hoja de inspección</translation>
    </message>
    <message>
      <source>Intended: {intent}. Found: {found}.</source>
      <translation>Previsto: {intent}. Encontrado: {found}.</translation>
    </message>
    <message>
      <source>Intended: {intent}. In service: {found}.</source>
      <translation>Previsto: {intent}. En servicio: {found}.</translation>
    </message>
    <message>
      <source>Intent</source>
      <translation>Intención</translation>
    </message>
    <message>
      <source>Interference (µm)</source>
      <translation>Apriete (µm)</translation>
    </message>
    <message>
      <source>Is {text} in mm? Bare numbers are µm, so add the unit, as in 0.02mm or 0.5um.</source>
      <translation>¿Está {text} en mm? Los números sin unidad son µm, así que añada la unidad, como en 0.02mm o 0.5um.</translation>
    </message>
    <message>
      <source>It also has {text}.</source>
      <translation>También tiene {text}.</translation>
    </message>
    <message>
      <source>It assembles, with a margin of {size} mm.</source>
      <translation>Se monta, con un margen de {size} mm.</translation>
    </message>
    <message>
      <source>It cannot be measured.</source>
      <translation>No se puede medir.</translation>
    </message>
    <message>
      <source>It cannot be traced to faces of the part, so what it gives may be reported as missing.</source>
      <translation>No se puede asociar a caras de la pieza, por lo que lo que indica puede figurar como ausente.</translation>
    </message>
    <message>
      <source>It could not be moved to {size}.</source>
      <translation>No se pudo llevar a {size}.</translation>
    </message>
    <message>
      <source>It has become {size}, outside its general tolerance.</source>
      <translation>Ha pasado a {size}, fuera de su tolerancia general.</translation>
    </message>
    <message>
      <source>It has no size.</source>
      <translation>No tiene medida.</translation>
    </message>
    <message>
      <source>It has no tolerance ({kind}).</source>
      <translation>No tiene tolerancia ({kind}).</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>No tiene tolerancia.</translation>
    </message>
    <message>
      <source>It has two tolerances that disagree.</source>
      <translation>Tiene dos tolerancias que no coinciden.</translation>
    </message>
    <message>
      <source>It is not certain what {name} measures.</source>
      <translation>No se sabe con certeza qué mide {name}.</translation>
    </message>
    <message>
      <source>It is not certain which face this balloon points at.</source>
      <translation>No se sabe con certeza a qué cara apunta este globo.</translation>
    </message>
    <message>
      <source>It is not traced to faces of the part.</source>
      <translation>No se ha asociado a caras de la pieza.</translation>
    </message>
    <message>
      <source>It is out of date.</source>
      <translation>No está al día.</translation>
    </message>
    <message>
      <source>It is taken over, so that it follows the model.</source>
      <translation>Se adopta para que siga al modelo.</translation>
    </message>
    <message>
      <source>It is taken over, so that it prints right in every FreeCAD.</source>
      <translation>Se adopta para que se imprima bien en cualquier FreeCAD.</translation>
    </message>
    <message>
      <source>It may be clamped.</source>
      <translation>Puede quedar aprisionado.</translation>
    </message>
    <message>
      <source>It may be meant for other faces than {faces}.</source>
      <translation>Puede referirse a caras distintas de {faces}.</translation>
    </message>
    <message>
      <source>It may not assemble: the margin is {size} mm.</source>
      <translation>Puede que no se monte: el margen es de {size} mm.</translation>
    </message>
    <message>
      <source>It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.</source>
      <translation>Medía {size} y ha saltado a otro elemento. Vuelva a asociarla o confírmela con Tolerancia.</translation>
    </message>
    <message>
      <source>It measures nothing. Attach it to its edges again, or delete it.</source>
      <translation>No mide nada. Vuelva a asociarla a sus aristas o elimínela.</translation>
    </message>
    <message>
      <source>It was imported as text only.</source>
      <translation>Se importó solo como texto.</translation>
    </message>
    <message>
      <source>Its columns give different tolerances.</source>
      <translation>Sus columnas dan tolerancias distintas.</translation>
    </message>
    <message>
      <source>Its depth is drawn as {size}.</source>
      <translation>Su profundidad se acota como {size}.</translation>
    </message>
    <message>
      <source>Its dimension is on no page.</source>
      <translation>Su cota no está en ninguna página.</translation>
    </message>
    <message>
      <source>Its numbers are ambiguous. Add a header such as Name, Sign, Size, Upper, Lower.</source>
      <translation>Sus números son ambiguos. Añada un encabezado como Name, Sign, Size, Upper, Lower.</translation>
    </message>
    <message>
      <source>Its part has no ⌀{size}. Check which edges it measures.</source>
      <translation>Su pieza no tiene ningún ⌀{size}. Compruebe qué aristas mide.</translation>
    </message>
    <message>
      <source>Its part is in another file. Put it on the face there, with Tolerance.</source>
      <translation>Su pieza está en otro archivo. Ponga allí la indicación en la cara, con Tolerancia.</translation>
    </message>
    <message>
      <source>Its partner is {name}.</source>
      <translation>Su contrapieza es {name}.</translation>
    </message>
    <message>
      <source>Its partner needs a class first.</source>
      <translation>Su contrapieza necesita antes una clase.</translation>
    </message>
    <message>
      <source>Its signs contradict each other.</source>
      <translation>Sus signos se contradicen.</translation>
    </message>
    <message>
      <source>Its text gives no size.</source>
      <translation>Su texto no indica ninguna medida.</translation>
    </message>
    <message>
      <source>Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.</source>
      <translation>Sus dos desviaciones no forman una tolerancia. Termine la edición o introdúzcala con Tolerancia.</translation>
    </message>
    <message>
      <source>Its type changes in service: {found}.</source>
      <translation>Su tipo cambia en servicio: {found}.</translation>
    </message>
    <message>
      <source>Its typed-over value differs from the model.</source>
      <translation>Su valor sobrescrito difiere del modelo.</translation>
    </message>
    <message>
      <source>Its value is typed over, so no tolerance could follow the model. Restore the measured value first.</source>
      <translation>Su valor está sobrescrito, por lo que ninguna tolerancia podría seguir al modelo. Restablezca antes el valor medido.</translation>
    </message>
    <message>
      <source>Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.</source>
      <translation>Su vista está vacía, por lo que no se puede comprobar. Recalcule y mire si falta una pieza o un archivo.</translation>
    </message>
    <message>
      <source>Its view no longer shows its face. Run Show model tolerances.</source>
      <translation>Su vista ya no muestra su cara. Ejecute Mostrar tolerancias del modelo.</translation>
    </message>
    <message>
      <source>J has a table of its own.</source>
      <translation>J tiene su propia tabla.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Evaluar por</translation>
    </message>
    <message>
      <source>Judge by the mean</source>
      <translation>Evaluar por la media</translation>
    </message>
    <message>
      <source>Judge measured parts; select a dimension to use its limits, or nothing</source>
      <translation>Evaluar piezas medidas; seleccione una cota para usar sus límites, o nada</translation>
    </message>
    <message>
      <source>Keep callouts and tables current</source>
      <translation>Mantener actualizadas las indicaciones y tablas</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Chavetas</translation>
    </message>
    <message>
      <source>Keyway in a hub</source>
      <translation>Chavetero de cubo</translation>
    </message>
    <message>
      <source>Keyway in a shaft</source>
      <translation>Chavetero de eje</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Kind of dimension</source>
      <translation>Tipo de cota</translation>
    </message>
    <message>
      <source>LCL</source>
      <translation>LCI</translation>
    </message>
    <message>
      <source>Larger holes</source>
      <translation>Agujeros mayores</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Mayor valor</translation>
    </message>
    <message>
      <source>Largest angle between the axes</source>
      <translation>Mayor ángulo entre ejes geométricos</translation>
    </message>
    <message>
      <source>Largest difference listed as a gap</source>
      <translation>Mayor diferencia listada como holgura</translation>
    </message>
    <message>
      <source>Largest offset of the axes</source>
      <translation>Mayor distancia entre ejes geométricos</translation>
    </message>
    <message>
      <source>Largest size difference of a fit</source>
      <translation>Mayor diferencia de medida de un ajuste</translation>
    </message>
    <message>
      <source>Least clearance (µm)</source>
      <translation>Juego mínimo (µm)</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Omitir</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Omitidas</translation>
    </message>
    <message>
      <source>Length (mm)</source>
      <translation>Longitud (mm)</translation>
    </message>
    <message>
      <source>Length {length_mm} mm, hub ⌀{hub_mm}, shaft bore ⌀{bore_mm}, friction {friction}, safety against slip {safety}.</source>
      <translation>Longitud {length_mm} mm, cubo ⌀{hub_mm}, interior del eje ⌀{bore_mm}, rozamiento {friction}, seguridad al deslizamiento {safety}.</translation>
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation>Las longitudes están en mm.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Letra</translation>
    </message>
    <message>
      <source>Light drive</source>
      <translation>Forzado ligero</translation>
    </message>
    <message>
      <source>Light drive fit: a key carries the torque.</source>
      <translation>Ajuste forzado ligero: una chaveta transmite el par.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <source>Limits and fits</source>
      <translation>Límites y ajustes</translation>
    </message>
    <message>
      <source>Limits in place of deviations</source>
      <translation>Límites en lugar de desviaciones</translation>
    </message>
    <message>
      <source>Limits of link {number}, {name}</source>
      <translation>Límites del eslabón {number}, {name}</translation>
    </message>
    <message>
      <source>Limits, fits and general tolerances</source>
      <translation>Límites, ajustes y tolerancias generales</translation>
    </message>
    <message>
      <source>Line {line} has a stray quotation mark or an overlong cell.</source>
      <translation>La línea {line} tiene una comilla suelta o una celda demasiado larga.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Check its commas and separators.</source>
      <translation>La línea {line} tiene más celdas que el encabezado. Compruebe sus comas y separadores.</translation>
    </message>
    <message>
      <source>Line {line} repeats number {number} with other data.</source>
      <translation>La línea {line} repite el número {number} con otros datos.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: write {text} like x 0.03 y -0.02.</source>
      <translation>Línea {line}, columna {column}: escriba {text} como x 0.03 y -0.02.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} cannot be right.</source>
      <translation>Línea {line}, columna {column}: el valor {text} no puede ser correcto.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.</source>
      <translation>Línea {line}, columna {column}: el valor {text} es ambiguo. Escríbalo sin separador de miles.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.</source>
      <translation>Línea {line}, columna {column}: {text} está lejos de la medida de {size}. Compruebe su unidad y su separador decimal.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far off. Add the exact place: x 20.03 (20).</source>
      <translation>Línea {line}, columna {column}: {text} queda muy lejos. Añada la posición exacta: x 20.03 (20).</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is not a reading.</source>
      <translation>Línea {line}, columna {column}: {text} no es una lectura.</translation>
    </message>
    <message>
      <source>Line {line}: is {text} a part? Give it a number like the others, or delete the row.</source>
      <translation>Línea {line}: ¿es {text} una pieza? Dele un número como a las demás o elimine la fila.</translation>
    </message>
    <message>
      <source>Line {line}: the go and no-go sizes are not the limits.</source>
      <translation>Línea {line}: las medidas pasa y no pasa no son los límites.</translation>
    </message>
    <message>
      <source>Linear size</source>
      <translation>Medida lineal</translation>
    </message>
    <message>
      <source>Lines left out as a title: {lines}.</source>
      <translation>Líneas omitidas por ser un título: {lines}.</translation>
    </message>
    <message>
      <source>Lines left out as summaries: {lines}.</source>
      <translation>Líneas omitidas por ser resúmenes: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a name, each taken as a part: {lines}.</source>
      <translation>Líneas sin nombre, tomada cada una como una pieza: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a reading: {lines}.</source>
      <translation>Líneas sin lectura: {lines}.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Eslabón</translation>
    </message>
    <message>
      <source>Linked to</source>
      <translation>Vinculado a</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Eslabones</translation>
    </message>
    <message>
      <source>List every dimension's tolerance and what is wrong with the drawings; needs no selection</source>
      <translation>Listar la tolerancia de cada cota y los fallos de los dibujos; no requiere selección</translation>
    </message>
    <message>
      <source>Locating fit, assumed: no joint moves here and no intent is recorded.</source>
      <translation>Se supone un ajuste de posicionamiento: aquí no se mueve ninguna unión ni hay intención registrada.</translation>
    </message>
    <message>
      <source>Loose running</source>
      <translation>Giratorio holgado</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Desv. inf.</translation>
    </message>
    <message>
      <source>Lower (µm)</source>
      <translation>Desv. inf. (µm)</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Límite inferior</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Diámetro mayor</translation>
    </message>
    <message>
      <source>Makers' advice for a solid steel shaft and a steel or cast-iron housing. A light load is up to 0.05 C, a heavy one over 0.1 C.</source>
      <translation>Consejo de los fabricantes para un eje macizo de acero y un alojamiento de acero o fundición. Una carga ligera llega hasta 0.05 C; una pesada supera 0.1 C.</translation>
    </message>
    <message>
      <source>Making it</source>
      <translation>Fabricación</translation>
    </message>
    <message>
      <source>Margin (mm)</source>
      <translation>Margen (mm)</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Material removal</source>
      <translation>Arranque de material</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Acoplamientos</translation>
    </message>
    <message>
      <source>Mates with {part}, {size}</source>
      <translation>Se acopla con {part}, {size}</translation>
    </message>
    <message>
      <source>Max (µm)</source>
      <translation>Máx. (µm)</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Maximum (mm)</source>
      <translation>Máximo (mm)</translation>
    </message>
    <message>
      <source>Maximum clearance</source>
      <translation>Juego máximo</translation>
    </message>
    <message>
      <source>Maximum interference</source>
      <translation>Apriete máximo</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Media (mm)</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Juego medio</translation>
    </message>
    <message>
      <source>Mean size</source>
      <translation>Medida media</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Mediciones</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Mensaje</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Min (µm)</source>
      <translation>Mín. (µm)</translation>
    </message>
    <message>
      <source>Min and max are clearances; a negative one is an interference.</source>
      <translation>Mín. y máx. son juegos; un valor negativo es un apriete.</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Minimum (mm)</source>
      <translation>Mínimo (mm)</translation>
    </message>
    <message>
      <source>Minimum clearance</source>
      <translation>Juego mínimo</translation>
    </message>
    <message>
      <source>Minimum interference</source>
      <translation>Apriete mínimo</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Diámetro menor</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60 in {text}.</source>
      <translation>Los minutos y los segundos deben ser menores que 60 en {text}.</translation>
    </message>
    <message>
      <source>Model it at the nominal size, {size} mm.</source>
      <translation>Modélelo con la medida nominal, {size} mm.</translation>
    </message>
    <message>
      <source>Model what goes into the {size} holes.</source>
      <translation>Modele lo que va en los agujeros de {size}.</translation>
    </message>
    <message>
      <source>Modulus (MPa)</source>
      <translation>Módulo elástico (MPa)</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo needs numpy, which this Python lacks. Install freecad-iso286[numpy].</source>
      <translation>Monte Carlo necesita numpy, que falta en este Python. Instale freecad-iso286[numpy].</translation>
    </message>
    <message>
      <source>Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, each with its own distribution, normal ones not cut off.</source>
      <translation>Monte Carlo: el 99.73 % central de {count} muestras, semilla {seed}; eslabones independientes, cada uno con su distribución, las normales sin truncar.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>More than one chain joins the two: {first}, or {second}. Select the dimensions that you mean, or make the surplus one a reference.</source>
      <translation>Más de una cadena une los dos elementos: {first}, o bien {second}. Seleccione las cotas deseadas o convierta la sobrante en cota de referencia.</translation>
    </message>
    <message>
      <source>Most clearance (µm)</source>
      <translation>Juego máximo (µm)</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Bajar</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Nearest preferred sizes (mm)</source>
      <translation>Medidas normales más próximas (mm)</translation>
    </message>
    <message>
      <source>Neither side has a tolerance.</source>
      <translation>Ninguno de los dos lados tiene tolerancia.</translation>
    </message>
    <message>
      <source>New callouts</source>
      <translation>Nuevas indicaciones</translation>
    </message>
    <message>
      <source>New chain</source>
      <translation>Nueva cadena</translation>
    </message>
    <message>
      <source>No chain of dimensions in {view} joins the two. Dimension what is missing.</source>
      <translation>Ninguna cadena de cotas de {view} une los dos elementos. Acote lo que falta.</translation>
    </message>
    <message>
      <source>No class has exactly these limits. Only one marked as inside is a safe substitute.</source>
      <translation>Ninguna clase tiene exactamente estos límites. Solo una con «sí» en Dentro es un sustituto seguro.</translation>
    </message>
    <message>
      <source>No class serves this as well: {reasons}</source>
      <translation>Ninguna clase cumple además esto: {reasons}</translation>
    </message>
    <message>
      <source>No clear place was found for: {names}.</source>
      <translation>No se encontró un lugar despejado para: {names}.</translation>
    </message>
    <message>
      <source>No column holds readings. The table has: {names}.</source>
      <translation>Ninguna columna contiene lecturas. La tabla tiene: {names}.</translation>
    </message>
    <message>
      <source>No common grade meets the requirement.</source>
      <translation>Ningún grado común cumple el requisito.</translation>
    </message>
    <message>
      <source>No dimension gives the thread {name}. Use Hole callout.</source>
      <translation>Ninguna cota da la rosca {name}. Use Indicación de agujero.</translation>
    </message>
    <message>
      <source>No dimension gives the {size} mm from {first} to {second}.</source>
      <translation>Ninguna cota da los {size} mm de {first} a {second}.</translation>
    </message>
    <message>
      <source>No dimension is missing.</source>
      <translation>No falta ninguna cota.</translation>
    </message>
    <message>
      <source>No dimension on this page has a tolerance class.</source>
      <translation>Ninguna cota de esta página tiene clase de tolerancia.</translation>
    </message>
    <message>
      <source>No dimension shows these tolerances: {names}.</source>
      <translation>Ninguna cota muestra estas tolerancias: {names}.</translation>
    </message>
    <message>
      <source>No drawing shows this. Run Show model tolerances.</source>
      <translation>Ningún dibujo lo muestra. Ejecute Mostrar tolerancias del modelo.</translation>
    </message>
    <message>
      <source>No fit carries it without yielding. Try a longer joint, a thicker hub or a stronger material.</source>
      <translation>Ningún ajuste lo transmite sin deformación plástica. Pruebe una unión más larga, un cubo más grueso o un material más resistente.</translation>
    </message>
    <message>
      <source>No fit in IT5 or coarser meets it.</source>
      <translation>Ningún ajuste en IT5 o más basto la cumple.</translation>
    </message>
    <message>
      <source>No fit stays inside the range. These are the nearest misses.</source>
      <translation>Ningún ajuste queda dentro del intervalo. Estos son los que más se acercan.</translation>
    </message>
    <message>
      <source>No frame makes this pattern assemble.</source>
      <translation>Ningún marco permite montar este patrón.</translation>
    </message>
    <message>
      <source>No further dimension on this page measures a toleranced face.</source>
      <translation>Ninguna otra cota de esta página mide una cara con tolerancia.</translation>
    </message>
    <message>
      <source>No larger holes make this pattern assemble.</source>
      <translation>Ni con agujeros mayores se puede montar este patrón.</translation>
    </message>
    <message>
      <source>No link is free. Mark those whose tolerance may change.</source>
      <translation>Ningún eslabón está libre. Marque aquellos cuya tolerancia puede cambiar.</translation>
    </message>
    <message>
      <source>No mate lacks a tolerance.</source>
      <translation>A ningún acoplamiento le falta tolerancia.</translation>
    </message>
    <message>
      <source>No mates found. Sizes must agree within {size} mm, and axes within {offset} mm.</source>
      <translation>No se encontraron acoplamientos. Las medidas deben coincidir con un margen de {size} mm, y los ejes geométricos, de {offset} mm.</translation>
    </message>
    <message>
      <source>No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.</source>
      <translation>Ningún número de grupos cumple el intervalo: incluso con {count} se obtiene de {low} a {high} µm. Elija otro ajuste.</translation>
    </message>
    <message>
      <source>No one class serves all its mates. Step the diameter, or change a partner.</source>
      <translation>Ninguna clase sirve para todos sus acoplamientos. Escalone el diámetro o cambie una contrapieza.</translation>
    </message>
    <message>
      <source>No page {name} has dimensions. These have: {names}.</source>
      <translation>Ninguna página {name} tiene cotas. Estas sí tienen: {names}.</translation>
    </message>
    <message>
      <source>No parts that touch lead from {first} to {second}.</source>
      <translation>No hay piezas en contacto que lleven de {first} a {second}.</translation>
    </message>
    <message>
      <source>No view of {part} shows both {first} and {second}.</source>
      <translation>Ninguna vista de {part} muestra a la vez {first} y {second}.</translation>
    </message>
    <message>
      <source>No view shows these. Add one, or a section.</source>
      <translation>Ninguna vista los muestra. Añada una, o un corte.</translation>
    </message>
    <message>
      <source>No-go</source>
      <translation>No pasa</translation>
    </message>
    <message>
      <source>No-go (mm)</source>
      <translation>No pasa (mm)</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Nominal</translation>
    </message>
    <message>
      <source>Not good</source>
      <translation>No aceptado</translation>
    </message>
    <message>
      <source>Not judged.</source>
      <translation>Sin evaluar.</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Sin medir</translation>
    </message>
    <message>
      <source>Not understood: {count} × {name}.</source>
      <translation>No interpretado: {count} × {name}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Nothing says where the holes of {part} lie. Give them a position frame.</source>
      <translation>Nada indica dónde están los agujeros de {part}. Asígneles un marco de posición.</translation>
    </message>
    <message>
      <source>Nothing says which is the hole, so the first selected was taken for it.</source>
      <translation>Nada indica cuál es el agujero, por lo que se tomó como tal la primera cota seleccionada.</translation>
    </message>
    <message>
      <source>Nothing that is selected has a tolerance of its own.</source>
      <translation>Nada de lo seleccionado tiene tolerancia propia.</translation>
    </message>
    <message>
      <source>Nothing was exported. {reasons}</source>
      <translation>No se exportó nada. {reasons}</translation>
    </message>
    <message>
      <source>Number the drawings' dimensions with balloons and list them for inspection; needs no selection</source>
      <translation>Numerar con globos las cotas de los dibujos y listarlas para la inspección; no requiere selección</translation>
    </message>
    <message>
      <source>Numbers above {limit} are refused.</source>
      <translation>No se admiten números mayores que {limit}.</translation>
    </message>
    <message>
      <source>Numbers with fewer readings than their quantity: {numbers}.</source>
      <translation>Números con menos lecturas que su cantidad: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without a balloon: {numbers}.</source>
      <translation>Números sin globo: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without limits: {numbers}.</source>
      <translation>Números sin límites: {numbers}.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Object</source>
      <translation>Objeto</translation>
    </message>
    <message>
      <source>Off by (µm)</source>
      <translation>Diferencia (µm)</translation>
    </message>
    <message>
      <source>Older notes can be typed here: ±0.2, ±IT13/2, or H13, h13, ±IT13/2.</source>
      <translation>Aquí se pueden escribir notas antiguas: ±0.2, ±IT13/2, o H13, h13, ±IT13/2.</translation>
    </message>
    <message>
      <source>Older tables round these deviations to whole micrometres.</source>
      <translation>Las tablas antiguas redondean estas desviaciones a micrómetros enteros.</translation>
    </message>
    <message>
      <source>One limit has no middle.</source>
      <translation>Un solo límite no tiene punto medio.</translation>
    </message>
    <message>
      <source>One of its datums is left out.</source>
      <translation>Se ha omitido una de sus referencias.</translation>
    </message>
    <message>
      <source>Only a length can be a link.</source>
      <translation>Solo una longitud puede ser un eslabón.</translation>
    </message>
    <message>
      <source>Only holes in two parts can be drilled together.</source>
      <translation>Solo se pueden taladrar juntos agujeros de dos piezas.</translation>
    </message>
    <message>
      <source>Only parts that are not good are listed, at most {count}. The CSV file has all.</source>
      <translation>Solo se listan las piezas no declaradas conformes, {count} como máximo. El archivo CSV las contiene todas.</translation>
    </message>
    <message>
      <source>Only {count} parts: the indices are rough. With 95% confidence, Ppk is between {low} and {high}.</source>
      <translation>Solo {count} piezas: los índices son aproximados. Con un 95 % de confianza, Ppk está entre {low} y {high}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open a STEP file. Its parts go into the active document.</source>
      <translation>Abra un archivo STEP. Sus piezas van al documento activo.</translation>
    </message>
    <message>
      <source>Open a document first, or try ISO 286 → Open example.</source>
      <translation>Abra antes un documento o pruebe ISO 286 → Abrir ejemplo.</translation>
    </message>
    <message>
      <source>Open as a chain</source>
      <translation>Abrir como cadena</translation>
    </message>
    <message>
      <source>Open bare example</source>
      <translation>Abrir ejemplo básico</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Abrir ejemplo</translation>
    </message>
    <message>
      <source>Open or paste a filled inspection sheet, or the readings of one size.</source>
      <translation>Abra o pegue una hoja de inspección rellenada, o un lote de lecturas de una misma medida.</translation>
    </message>
    <message>
      <source>Open or paste the measured holes and shafts.</source>
      <translation>Abra o pegue los agujeros y ejes medidos.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Or cool the shaft to</source>
      <translation>O enfriar el eje a</translation>
    </message>
    <message>
      <source>Order: {blank} Inspector: {blank} Date: {blank}</source>
      <translation>Orden: {blank} Inspector: {blank} Fecha: {blank}</translation>
    </message>
    <message>
      <source>Other deviation</source>
      <translation>Otra desviación</translation>
    </message>
    <message>
      <source>Other dimensions give this already. Delete it, or put it in brackets.</source>
      <translation>Otras cotas ya dan esto. Elimínela o póngala entre paréntesis.</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Exterior</translation>
    </message>
    <message>
      <source>Over 3 up to 500 mm, K, M and N up to IT8 and P to ZC up to IT7 add Δ, here {delta} µm.</source>
      <translation>Para más de 3 hasta 500 mm, se suma Δ a K, M y N hasta IT8 y de P a ZC hasta IT7; aquí, {delta} µm.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Pareja</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Parejas</translation>
    </message>
    <message>
      <source>Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.</source>
      <translation>Parejas: {count}. Agujeros sobrantes: {holes}. Ejes sobrantes: {shafts}.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Pieza</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Pieza {number}</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <source>Parts are rigid and judged two at a time. Holes that only dimensions place are taken to be square.</source>
      <translation>Las piezas son rígidas y se evalúan de dos en dos. Los agujeros situados solo por cotas se suponen perpendiculares.</translation>
    </message>
    <message>
      <source>Parts to measure</source>
      <translation>Piezas a medir</translation>
    </message>
    <message>
      <source>Parts: {count} ({verdicts}).</source>
      <translation>Piezas: {count} ({verdicts}).</translation>
    </message>
    <message>
      <source>Pass. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Cumple. {method}: la holgura es de {min} a {max} mm. Requisito: {required}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Pegar celdas</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Perpendicularidad</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Imagen</translation>
    </message>
    <message>
      <source>Pins leave too little play for holes that are drilled apart.</source>
      <translation>Los pasadores dejan muy poco juego para agujeros taladrados por separado.</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Diámetro de flancos</translation>
    </message>
    <message>
      <source>Place balloons</source>
      <translation>Colocar globos</translation>
    </message>
    <message>
      <source>Place diagram on sheet</source>
      <translation>Colocar diagrama en la hoja</translation>
    </message>
    <message>
      <source>Place on sheet</source>
      <translation>Colocar en la hoja</translation>
    </message>
    <message>
      <source>Placed on {page}.</source>
      <translation>Se colocó en {page}.</translation>
    </message>
    <message>
      <source>Plain bars: share of variance. Hatched bars: share of worst case.</source>
      <translation>Barras lisas: parte de la varianza. Barras rayadas: parte del peor caso.</translation>
    </message>
    <message>
      <source>Play. Each axis has its own scale.</source>
      <translation>Juego. Cada eje tiene su propia escala.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
      <source>Preferred fit</source>
      <translation>Ajuste preferente</translation>
    </message>
    <message>
      <source>Press</source>
      <translation>Prensado</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Ajuste a presión</translation>
    </message>
    <message>
      <source>Press force</source>
      <translation>Fuerza de prensado</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Presión</translation>
    </message>
    <message>
      <source>Print the edition year</source>
      <translation>Imprimir el año de edición</translation>
    </message>
    <message>
      <source>Proposals</source>
      <translation>Propuestas</translation>
    </message>
    <message>
      <source>Propose fits</source>
      <translation>Proponer ajustes</translation>
    </message>
    <message>
      <source>Push</source>
      <translation>De empuje</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Cant.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>RSS</source>
      <translation>RSS</translation>
    </message>
    <message>
      <source>RSS: links independent, normal and centred in their zones, with the limits at ±3σ.</source>
      <translation>RSS: eslabones independientes, normales y centrados en sus zonas, con los límites a ±3σ.</translation>
    </message>
    <message>
      <source>Ranked by a rule of thumb for cost: coarse grades and preferred fits come first.</source>
      <translation>Ordenados por una regla empírica de coste: primero los grados bastos y los ajustes preferentes.</translation>
    </message>
    <message>
      <source>Read a STEP file and put its tolerances on the faces; needs no selection</source>
      <translation>Leer un archivo STEP y poner sus tolerancias en las caras; no requiere selección</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <source>Readings: {count}, from {names}.</source>
      <translation>Lecturas: {count}, de {names}.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Recognise bought parts and propose a tolerance for every mate that has none; needs no selection</source>
      <translation>Reconocer las piezas comerciales y proponer una tolerancia para cada acoplamiento que no la tenga; no requiere selección</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Registrar</translation>
    </message>
    <message>
      <source>Recorded intent: {intent}.</source>
      <translation>Intención registrada: {intent}.</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>Actualizar</translation>
    </message>
    <message>
      <source>Rejects (ppm)</source>
      <translation>Rechazos (ppm)</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Coste relativo</translation>
    </message>
    <message>
      <source>Remedy: {remedy}.</source>
      <translation>Solución: {remedy}.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove balloons</source>
      <translation>Quitar globos</translation>
    </message>
    <message>
      <source>Remove from the mate</source>
      <translation>Quitar del acoplamiento</translation>
    </message>
    <message>
      <source>Remove tolerance</source>
      <translation>Quitar tolerancia</translation>
    </message>
    <message>
      <source>Reopen</source>
      <translation>Reabrir</translation>
    </message>
    <message>
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <source>Replace {names}?</source>
      <translation>¿Reemplazar {names}?</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Informe…</translation>
    </message>
    <message>
      <source>Required gap (mm)</source>
      <translation>Holgura requerida (mm)</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Reverse all signs</source>
      <translation>Invertir todos los signos</translation>
    </message>
    <message>
      <source>Review the list, and change any row. Nothing is written until you accept.</source>
      <translation>Revise la lista y cambie las filas que quiera. No se escribe nada hasta que acepte.</translation>
    </message>
    <message>
      <source>Roughness Rz (µm)</source>
      <translation>Rugosidad Rz (µm)</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <source>Row {row} is a total and was left out.</source>
      <translation>La fila {row} es un total y se omitió.</translation>
    </message>
    <message>
      <source>Row {row} may be the result and no link. Delete it, or name it after its part.</source>
      <translation>La fila {row} puede ser el resultado y no un eslabón. Elimínela o póngale el nombre de su pieza.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Fila {row}: {cause}</translation>
    </message>
    <message>
      <source>Rows with the same {column} are one subgroup.</source>
      <translation>Las filas con el mismo valor de {column} forman un subgrupo.</translation>
    </message>
    <message>
      <source>Rows with the same {column} are repeat readings of one part.</source>
      <translation>Las filas con el mismo valor en {column} son lecturas repetidas de una pieza.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regla</translation>
    </message>
    <message>
      <source>Run Repair.</source>
      <translation>Ejecute Reparar.</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Oscilación</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Giratorio</translation>
    </message>
    <message>
      <source>Running fit: {joint} turns here.</source>
      <translation>Ajuste giratorio: {joint} gira aquí.</translation>
    </message>
    <message>
      <source>Safety against slip</source>
      <translation>Seguridad al deslizamiento</translation>
    </message>
    <message>
      <source>Safety against yield</source>
      <translation>Seguridad a la fluencia</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <source>Save diagram…</source>
      <translation>Guardar diagrama…</translation>
    </message>
    <message>
      <source>Save or discard the changes first.</source>
      <translation>Guarde o descarte antes los cambios.</translation>
    </message>
    <message>
      <source>Save these changed files too: {names}.</source>
      <translation>Guarde también estos archivos modificados: {names}.</translation>
    </message>
    <message>
      <source>Save {name} first.</source>
      <translation>Guarde antes {name}.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>Se guardó {path}.</translation>
    </message>
    <message>
      <source>Seats</source>
      <translation>Asientos</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Select a hole's and a shaft's dimension, on any pages, to see their fit</source>
      <translation>Seleccione la cota de un agujero y la de un eje, en cualquier página, para ver su ajuste</translation>
    </message>
    <message>
      <source>Select a page in the tree first.</source>
      <translation>Seleccione antes una página en el árbol.</translation>
    </message>
    <message>
      <source>Select a page of the document that holds the chain.</source>
      <translation>Seleccione una página del documento que contiene la cadena.</translation>
    </message>
    <message>
      <source>Select a page to put a table of its classes and their deviations on it</source>
      <translation>Seleccione una página para colocar en ella una tabla de sus clases y desviaciones</translation>
    </message>
    <message>
      <source>Select a page to put the table of its ISO 2768 class on it</source>
      <translation>Seleccione una página para colocar en ella la tabla de su clase ISO 2768</translation>
    </message>
    <message>
      <source>Select a page to put the tolerances of the model's faces on its matching dimensions</source>
      <translation>Seleccione una página para poner las tolerancias de las caras del modelo en las cotas correspondientes</translation>
    </message>
    <message>
      <source>Select a page to state its ISO 2768 class in the title block</source>
      <translation>Seleccione una página para indicar su clase ISO 2768 en el cajetín</translation>
    </message>
    <message>
      <source>Select a part, then choose what it is or type its number, such as 6205.</source>
      <translation>Seleccione una pieza y elija qué es, o escriba su número, como 6205.</translation>
    </message>
    <message>
      <source>Select a row first.</source>
      <translation>Seleccione antes una fila.</translation>
    </message>
    <message>
      <source>Select circles, dimensions or a page to write the count, thread and depth of their holes</source>
      <translation>Seleccione círculos, cotas o una página para escribir la cantidad, la rosca y la profundidad de sus agujeros</translation>
    </message>
    <message>
      <source>Select circles, or two lines, in one view.</source>
      <translation>Seleccione círculos, o dos líneas, en una misma vista.</translation>
    </message>
    <message>
      <source>Select cylinders, or two opposed parallel planes of one part.</source>
      <translation>Seleccione cilindros, o dos planos paralelos opuestos de una misma pieza.</translation>
    </message>
    <message>
      <source>Select dimensions of one document.</source>
      <translation>Seleccione cotas de un mismo documento.</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part, then give a tolerance</source>
      <translation>Seleccione cotas, un círculo o dos líneas en una hoja, o caras de una pieza, y asigne una tolerancia</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part.</source>
      <translation>Seleccione cotas, un círculo o dos líneas en una hoja, o caras de una pieza.</translation>
    </message>
    <message>
      <source>Select faces of one part.</source>
      <translation>Seleccione caras de una misma pieza.</translation>
    </message>
    <message>
      <source>Select mates of one size.</source>
      <translation>Seleccione acoplamientos de una misma medida.</translation>
    </message>
    <message>
      <source>Select one dimension, or none. For several, fill in an inspection sheet.</source>
      <translation>Seleccione una cota o ninguna. Para varias, rellene una hoja de inspección.</translation>
    </message>
    <message>
      <source>Select one part.</source>
      <translation>Seleccione una sola pieza.</translation>
    </message>
    <message>
      <source>Select parts or pages, or nothing, to add the dimensions, centre lines and pages that they lack</source>
      <translation>Seleccione piezas o páginas, o nada, para añadir las cotas, líneas de centro y páginas que les faltan</translation>
    </message>
    <message>
      <source>Select some rows first.</source>
      <translation>Seleccione antes algunas filas.</translation>
    </message>
    <message>
      <source>Select the circles or the diameter dimensions of holes.</source>
      <translation>Seleccione los círculos o las cotas de diámetro de los agujeros.</translation>
    </message>
    <message>
      <source>Select the dimensions or faces whose tolerance is to go.</source>
      <translation>Seleccione las cotas o caras cuya tolerancia desea quitar.</translation>
    </message>
    <message>
      <source>Select the rows of some dimensions first.</source>
      <translation>Seleccione antes las filas de algunas cotas.</translation>
    </message>
    <message>
      <source>Select the rows of some findings first.</source>
      <translation>Seleccione antes las filas de algunas incidencias.</translation>
    </message>
    <message>
      <source>Select the rows of some mates first.</source>
      <translation>Seleccione antes las filas de algunos acoplamientos.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap in one view, or dimensions, or toleranced faces.</source>
      <translation>Seleccione las dos aristas o vértices de una holgura en una vista, o cotas, o caras con tolerancia.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap, some dimensions, a stored chain, or nothing</source>
      <translation>Seleccione las dos aristas o vértices de una holgura, algunas cotas, una cadena guardada o nada</translation>
    </message>
    <message>
      <source>Select toleranced dimensions or faces to take their tolerance away</source>
      <translation>Seleccione cotas o caras con tolerancia para quitársela</translation>
    </message>
    <message>
      <source>Select two dimensions, a hole's and a shaft's. In the tree, they can be on any pages.</source>
      <translation>Seleccione dos cotas, la de un agujero y la de un eje. En el árbol pueden ser de cualquier página.</translation>
    </message>
    <message>
      <source>Select two parallel planes, or cylinders whose axes lie apart.</source>
      <translation>Seleccione dos planos paralelos, o cilindros con los ejes separados.</translation>
    </message>
    <message>
      <source>Select two straight edges, circles or vertices of one view.</source>
      <translation>Seleccione dos aristas rectas, círculos o vértices de una misma vista.</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <translation>Montaje selectivo</translation>
    </message>
    <message>
      <source>Several columns are headed {name}. Give the position of one.</source>
      <translation>Varias columnas tienen el encabezado {name}. Indique la posición de una.</translation>
    </message>
    <message>
      <source>Several columns could hold the readings: {names}. Choose among them.</source>
      <translation>Varias columnas podrían contener las lecturas: {names}. Elija entre ellas.</translation>
    </message>
    <message>
      <source>Several dimensions are labelled {name}. Use the name of one.</source>
      <translation>Varias cotas tienen la etiqueta {name}. Use el nombre de una.</translation>
    </message>
    <message>
      <source>Several routes join the two faces. Pick one.</source>
      <translation>Varias rutas unen las dos caras. Elija una.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Eje</translation>
    </message>
    <message>
      <source>Shaft (mm)</source>
      <translation>Eje (mm)</translation>
    </message>
    <message>
      <source>Shaft bore ⌀</source>
      <translation>⌀ interior del eje</translation>
    </message>
    <message>
      <source>Shaft from (mm)</source>
      <translation>Eje desde (mm)</translation>
    </message>
    <message>
      <source>Shaft stress, von Mises</source>
      <translation>Tensión del eje, von Mises</translation>
    </message>
    <message>
      <source>Shaft to (mm)</source>
      <translation>Eje hasta (mm)</translation>
    </message>
    <message>
      <source>Shaft tolerance</source>
      <translation>Tolerancia del eje</translation>
    </message>
    <message>
      <source>Shaft {tolerance}</source>
      <translation>Eje {tolerance}</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Ejes</translation>
    </message>
    <message>
      <source>Share of variance</source>
      <translation>Parte de la varianza</translation>
    </message>
    <message>
      <source>Share of worst case</source>
      <translation>Parte del peor caso</translation>
    </message>
    <message>
      <source>Show model tolerances</source>
      <translation>Mostrar tolerancias del modelo</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Signo</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Medida</translation>
    </message>
    <message>
      <source>Size (mm)</source>
      <translation>Medida (mm)</translation>
    </message>
    <message>
      <source>Size groups</source>
      <translation>Grupos de medidas</translation>
    </message>
    <message>
      <source>Size step</source>
      <translation>Escalón de medidas</translation>
    </message>
    <message>
      <source>Sizes (part 1)</source>
      <translation>Medidas (parte 1)</translation>
    </message>
    <message>
      <source>Sizes are shown to 0.1 µm.</source>
      <translation>Las medidas se muestran redondeadas a 0.1 µm.</translation>
    </message>
    <message>
      <source>Sizes at the middle of their zones, for CAM</source>
      <translation>Medidas en el centro de su zona, para CAM</translation>
    </message>
    <message>
      <source>Slanted face</source>
      <translation>Cara inclinada</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Deslizante</translation>
    </message>
    <message>
      <source>Slot {size}</source>
      <translation>Ranura {size}</translation>
    </message>
    <message>
      <source>Slots are left to you.</source>
      <translation>Los agujeros rasgados debe evaluarlos usted.</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Menor valor</translation>
    </message>
    <message>
      <source>Some printed shaft tables give ef as −25 here; −28 agrees with EF and with the formula.</source>
      <translation>Algunas tablas impresas de ejes dan aquí −25 para ef; −28 concuerda con EF y con la fórmula.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Origen</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Amplitud</translation>
    </message>
    <message>
      <source>Split a fit into size groups, or pair measured holes and shafts; needs no selection</source>
      <translation>Dividir un ajuste en grupos de medidas, o emparejar agujeros y ejes medidos; no requiere selección</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Hoja de cálculo</translation>
    </message>
    <message>
      <source>Stacked pair</source>
      <translation>Par apilado</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación típica</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>State the required gap first.</source>
      <translation>Indique antes la holgura requerida.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <source>Store with the mate</source>
      <translation>Guardar en el acoplamiento</translation>
    </message>
    <message>
      <source>Straightness, flatness</source>
      <translation>Rectitud, planitud</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Restar</translation>
    </message>
    <message>
      <source>Surface texture</source>
      <translation>Calidad superficial</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Simetría</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Table value</source>
      <translation>Valor de tabla</translation>
    </message>
    <message>
      <source>Take over hand-typed tolerances and mend stale or wrongly printed ones; needs no selection</source>
      <translation>Adoptar las tolerancias escritas a mano y corregir las desactualizadas o mal impresas; no requiere selección</translation>
    </message>
    <message>
      <source>Take {least} to {most} samples.</source>
      <translation>Tome de {least} a {most} muestras.</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Reconocida como</translation>
    </message>
    <message>
      <source>Temperature (°C)</source>
      <translation>Temperatura (°C)</translation>
    </message>
    <message>
      <source>The ISO 286 data of {name} is damaged. Enter it again.</source>
      <translation>Los datos ISO 286 de {name} están dañados. Introdúzcalos de nuevo.</translation>
    </message>
    <message>
      <source>The Tolerance panel has been closed.</source>
      <translation>Se ha cerrado el panel Tolerancia.</translation>
    </message>
    <message>
      <source>The assembly check has been closed.</source>
      <translation>Se ha cerrado la comprobación del ensamblaje.</translation>
    </message>
    <message>
      <source>The assembly is large. Check assembly shows its mates.</source>
      <translation>El ensamblaje es grande. Comprobar ensamblaje muestra sus acoplamientos.</translation>
    </message>
    <message>
      <source>The class and the printed deviations disagree.</source>
      <translation>La clase y las desviaciones impresas no coinciden.</translation>
    </message>
    <message>
      <source>The class {name} contradicts the choice of hole or shaft.</source>
      <translation>La clase {name} contradice la elección de agujero o eje.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} mean the same.</source>
      <translation>Las columnas {first} y {second} significan lo mismo.</translation>
    </message>
    <message>
      <source>The datum of a run-out takes no Ⓜ or Ⓛ.</source>
      <translation>La referencia de una oscilación no lleva Ⓜ ni Ⓛ.</translation>
    </message>
    <message>
      <source>The diagram is on {page}.</source>
      <translation>El diagrama está en {page}.</translation>
    </message>
    <message>
      <source>The dimension is broken or not drawn yet. Repair its references first.</source>
      <translation>La cota está rota o aún no se ha dibujado. Repare antes sus referencias.</translation>
    </message>
    <message>
      <source>The document already holds an object {name} that FreeCAD cannot load.</source>
      <translation>El documento ya contiene un objeto {name} que FreeCAD no puede cargar.</translation>
    </message>
    <message>
      <source>The document has no solid part to draw.</source>
      <translation>El documento no tiene ninguna pieza sólida que dibujar.</translation>
    </message>
    <message>
      <source>The drawing has changed meanwhile. Look at the new list.</source>
      <translation>El dibujo ha cambiado entretanto. Revise la nueva lista.</translation>
    </message>
    <message>
      <source>The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.</source>
      <translation>El dibujo indica {drawn}, pero el modelo indica {modelled} ({name}). Haga que coincidan.</translation>
    </message>
    <message>
      <source>The drawings have no dimensions to inspect.</source>
      <translation>Los dibujos no tienen cotas que inspeccionar.</translation>
    </message>
    <message>
      <source>The existing note</source>
      <translation>La nota existente</translation>
    </message>
    <message>
      <source>The face of {name} is lost. Delete {name} and tolerance the face again.</source>
      <translation>Se ha perdido la cara de {name}. Elimine el objeto {name} y asigne de nuevo la tolerancia a la cara.</translation>
    </message>
    <message>
      <source>The fasteners are taken to be at most {size}.</source>
      <translation>Se supone que los elementos de fijación miden como máximo {size}.</translation>
    </message>
    <message>
      <source>The feature is datum {letter} itself. Refer to another.</source>
      <translation>El elemento es la propia referencia {letter}. Use otra.</translation>
    </message>
    <message>
      <source>The file cannot be read in the encoding {name}.</source>
      <translation>El archivo no se puede leer con la codificación {name}.</translation>
    </message>
    <message>
      <source>The file gives it no value.</source>
      <translation>El archivo no le da ningún valor.</translation>
    </message>
    <message>
      <source>The file says {text}, but its model measures {size}.</source>
      <translation>El archivo indica {text}, pero su modelo mide {size}.</translation>
    </message>
    <message>
      <source>The fit rests on the general tolerance {note}.</source>
      <translation>El ajuste se basa en la tolerancia general {note}.</translation>
    </message>
    <message>
      <source>The format rounds the deviation {value} to {printed}.</source>
      <translation>El formato redondea la desviación {value} a {printed}.</translation>
    </message>
    <message>
      <source>The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.</source>
      <translation>El formato redondea la medida {value} a {printed}, lo que desplaza sus límites. Añádale decimales.</translation>
    </message>
    <message>
      <source>The frame names datum {letter} twice.</source>
      <translation>El marco nombra dos veces la referencia {letter}.</translation>
    </message>
    <message>
      <source>The frames of {part} have different datums.</source>
      <translation>Los marcos de {part} tienen referencias distintas.</translation>
    </message>
    <message>
      <source>The gap is drawn as 0, so the longest dimension was taken to enclose the others.</source>
      <translation>La holgura está dibujada como 0, por lo que se supuso que la cota más larga abarca las demás.</translation>
    </message>
    <message>
      <source>The groove is {found}, but {name} has {standard} at ⌀{size}.</source>
      <translation>La ranura mide {found}, pero {name} da {standard} para ⌀{size}.</translation>
    </message>
    <message>
      <source>The hole has no tolerance.</source>
      <translation>El agujero no tiene tolerancia.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter.</source>
      <translation>El agujero es simétrico al eje de la misma letra.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter; no Δ applies at this size and grade.</source>
      <translation>El agujero es simétrico al eje de la misma letra; no se aplica Δ para esta medida y este grado.</translation>
    </message>
    <message>
      <source>The holes of {part} have no parameter of their own. Make them {size} by hand.</source>
      <translation>Los agujeros de {part} no tienen parámetro propio. Cámbielos a {size} a mano.</translation>
    </message>
    <message>
      <source>The hub yields.</source>
      <translation>El cubo se deforma plásticamente.</translation>
    </message>
    <message>
      <source>The hub's outside diameter must be greater than the size, {size} mm.</source>
      <translation>El diámetro exterior del cubo debe ser mayor que la medida, {size} mm.</translation>
    </message>
    <message>
      <source>The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.</source>
      <translation>El instrumento es demasiado impreciso: una tolerancia de {width} {unit} necesita una incertidumbre máxima de {most} {unit}.</translation>
    </message>
    <message>
      <source>The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.</source>
      <translation>El chavetero mide {found} (anchura × profundidad), pero DIN 6885 da {width} × {depth} para ⌀{size}.</translation>
    </message>
    <message>
      <source>The legs of this angle cannot be measured.</source>
      <translation>No se pueden medir los lados de este ángulo.</translation>
    </message>
    <message>
      <source>The limits of {name} are not known.</source>
      <translation>No se conocen los límites de {name}.</translation>
    </message>
    <message>
      <source>The limits {limits} are not near the size {size}.</source>
      <translation>Los límites {limits} no están cerca de la medida {size}.</translation>
    </message>
    <message>
      <source>The list is sorted or the process drifts, so Cp and Cpk are too high. Go by Pp and Ppk.</source>
      <translation>La lista está ordenada o el proceso deriva, por lo que Cp y Cpk son demasiado altos. Guíese por Pp y Ppk.</translation>
    </message>
    <message>
      <source>The loosest pair does not carry {torque} N·m.</source>
      <translation>La pareja más holgada no transmite {torque} N·m.</translation>
    </message>
    <message>
      <source>The loosest pair has no interference left, and carries nothing.</source>
      <translation>A la pareja más holgada no le queda apriete y no transmite nada.</translation>
    </message>
    <message>
      <source>The lower limit would not be above 0. Deviations are in {unit}.</source>
      <translation>El límite inferior no sería mayor que 0. Las desviaciones están en {unit}.</translation>
    </message>
    <message>
      <source>The makers' tables end below this size.</source>
      <translation>Las tablas de los fabricantes no llegan a esta medida.</translation>
    </message>
    <message>
      <source>The margin is the clearance left round the tightest fastener in the worst case. 0 assembles.</source>
      <translation>El margen es el juego que queda alrededor del elemento de fijación más justo en el peor caso. Con 0 se monta.</translation>
    </message>
    <message>
      <source>The measurement uncertainty cannot be negative.</source>
      <translation>La incertidumbre de medida no puede ser negativa.</translation>
    </message>
    <message>
      <source>The minimum clearance must be less than the maximum.</source>
      <translation>El juego mínimo debe ser menor que el máximo.</translation>
    </message>
    <message>
      <source>The minimum, {minimum} µm, is above the maximum, {maximum} µm.</source>
      <translation>El mínimo, {minimum} µm, es mayor que el máximo, {maximum} µm.</translation>
    </message>
    <message>
      <source>The model has changed in the meantime. Start again.</source>
      <translation>El modelo ha cambiado entretanto. Empiece de nuevo.</translation>
    </message>
    <message>
      <source>The model has the thread {name} here. Use Hole callout, or change the model.</source>
      <translation>El modelo tiene aquí la rosca {name}. Use Indicación de agujero o cambie el modelo.</translation>
    </message>
    <message>
      <source>The model taps {name} here. Change its Hole feature first.</source>
      <translation>El modelo rosca aquí {name}. Cambie antes su operación Agujero.</translation>
    </message>
    <message>
      <source>The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.</source>
      <translation>Las medidas nominales difieren: agujero {hole} mm, eje {shaft} mm.</translation>
    </message>
    <message>
      <source>The note {note} does not cover angles.</source>
      <translation>La nota {note} no abarca ángulos.</translation>
    </message>
    <message>
      <source>The note {note} does not cover lengths.</source>
      <translation>La nota {note} no cubre longitudes.</translation>
    </message>
    <message>
      <source>The note {note} does not cover {size}.</source>
      <translation>La nota {note} no cubre {size}.</translation>
    </message>
    <message>
      <source>The note {note} goes by the decimals that a dimension prints.</source>
      <translation>La nota {note} se rige por los decimales que imprime una cota.</translation>
    </message>
    <message>
      <source>The number of groups must be from 1 to {most}.</source>
      <translation>El número de grupos debe ser de 1 a {most}.</translation>
    </message>
    <message>
      <source>The other links vary by {used} mm, which leaves nothing of the {allowed} mm allowed.</source>
      <translation>Los demás eslabones varían {used} mm, con lo que no queda nada del margen admitido de {allowed} mm.</translation>
    </message>
    <message>
      <source>The page is not drawn, so its tolerances were not read. Switch Keep Updated on.</source>
      <translation>La página no está dibujada, por lo que no se leyeron sus tolerancias. Active Keep Updated (mantener actualizada).</translation>
    </message>
    <message>
      <source>The page is not kept updated, so it may differ from the model. Switch Keep Updated on.</source>
      <translation>La página no se mantiene actualizada, por lo que puede diferir del modelo. Active Keep Updated (mantener actualizada).</translation>
    </message>
    <message>
      <source>The page states no general tolerance.</source>
      <translation>La página no indica ninguna tolerancia general.</translation>
    </message>
    <message>
      <source>The page states no general tolerance. Add one with General tolerances.</source>
      <translation>La página no indica ninguna tolerancia general. Añada una con Tolerancias generales.</translation>
    </message>
    <message>
      <source>The page states {notes}. Keep one, with General tolerances.</source>
      <translation>La página indica {notes}. Conserve una sola nota, con Tolerancias generales.</translation>
    </message>
    <message>
      <source>The part has changed. Close this panel, and select its faces again.</source>
      <translation>La pieza ha cambiado. Cierre este panel y seleccione de nuevo sus caras.</translation>
    </message>
    <message>
      <source>The part has only {count} of these.</source>
      <translation>La pieza solo tiene {count} de estos.</translation>
    </message>
    <message>
      <source>The part now has other features like these. Tolerance the whole pattern again.</source>
      <translation>La pieza tiene ahora otros elementos como estos. Asigne de nuevo la tolerancia a todo el patrón.</translation>
    </message>
    <message>
      <source>The parts no longer lead from one face to the other. Pick the faces again.</source>
      <translation>Las piezas ya no llevan de una cara a la otra. Elija de nuevo las caras.</translation>
    </message>
    <message>
      <source>The printed deviations are those of another size.</source>
      <translation>Las desviaciones impresas son las de otra medida.</translation>
    </message>
    <message>
      <source>The required minimum must be below the maximum.</source>
      <translation>El mínimo requerido debe ser menor que el máximo.</translation>
    </message>
    <message>
      <source>The seed is a whole number from 0 to {most}.</source>
      <translation>La semilla es un número entero de 0 a {most}.</translation>
    </message>
    <message>
      <source>The shaft has no tolerance.</source>
      <translation>El eje no tiene tolerancia.</translation>
    </message>
    <message>
      <source>The shaft is modelled {size} mm larger than its hole.</source>
      <translation>El eje está modelado {size} mm mayor que su agujero.</translation>
    </message>
    <message>
      <source>The shaft is taken to be straight.</source>
      <translation>Se supone que el eje es recto.</translation>
    </message>
    <message>
      <source>The shaft yields.</source>
      <translation>El eje se deforma plásticamente.</translation>
    </message>
    <message>
      <source>The shaft's bore must be less than the size, {size} mm.</source>
      <translation>El diámetro interior del eje debe ser menor que la medida, {size} mm.</translation>
    </message>
    <message>
      <source>The share is an estimate from {count} pairs of parts: sizes and positions independent, normal and centred, with their limits at ±3σ.</source>
      <translation>La proporción se estima con {count} parejas de piezas: medidas y posiciones independientes, normales y centradas, con sus límites en ±3σ.</translation>
    </message>
    <message>
      <source>The sheet differs from the drawing at these numbers: {numbers}.</source>
      <translation>La hoja difiere del dibujo en estos números: {numbers}.</translation>
    </message>
    <message>
      <source>The sheet is out of date; it should read {text}. Run Repair.</source>
      <translation>La hoja está desactualizada; debería indicar {text}. Ejecute Reparar.</translation>
    </message>
    <message>
      <source>The sheet says {text}, but the model measures {size}. Correct one of them.</source>
      <translation>La hoja indica {text}, pero el modelo mide {size}. Corrija uno de los dos.</translation>
    </message>
    <message>
      <source>The size must be greater than 0.</source>
      <translation>La medida debe ser mayor que 0.</translation>
    </message>
    <message>
      <source>The sizes differ from the model by 25.4 times: the file names a wrong unit for its tolerances.</source>
      <translation>Las medidas difieren del modelo en un factor de 25.4: el archivo indica una unidad errónea para sus tolerancias.</translation>
    </message>
    <message>
      <source>The smallest hole, {hole}, does not clear the largest fastener, {fastener}.</source>
      <translation>El agujero mínimo, {hole}, no deja juego al elemento de fijación máximo, {fastener}.</translation>
    </message>
    <message>
      <source>The table holds no readings.</source>
      <translation>La tabla no contiene lecturas.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {size} MB, {lines} lines, {columns} columns and {cells} cells.</source>
      <translation>La tabla es demasiado grande: los límites son {size} MB, {lines} líneas, {columns} columnas y {cells} celdas.</translation>
    </message>
    <message>
      <source>The table of {name} has no size {size}.</source>
      <translation>La tabla de {name} no tiene la medida {size}.</translation>
    </message>
    <message>
      <source>The table's own verdict differs for: {names}.</source>
      <translation>El dictamen de la propia tabla difiere en: {names}.</translation>
    </message>
    <message>
      <source>The tables of ISO 965-1 have no {name}.</source>
      <translation>Las tablas de ISO 965-1 no incluyen {name}.</translation>
    </message>
    <message>
      <source>The temperatures are removed.</source>
      <translation>Se han quitado las temperaturas.</translation>
    </message>
    <message>
      <source>The temperatures are stored.</source>
      <translation>Se han guardado las temperaturas.</translation>
    </message>
    <message>
      <source>The tightest pair leaves the elastic range, where these figures do not hold.</source>
      <translation>La pareja más apretada sale del rango elástico; fuera de él estos valores no son válidos.</translation>
    </message>
    <message>
      <source>The title block has no field {name}.</source>
      <translation>El cajetín no tiene ningún campo {name}.</translation>
    </message>
    <message>
      <source>The tolerance chain of this picture was deleted.</source>
      <translation>Se eliminó la cadena de cotas de esta imagen.</translation>
    </message>
    <message>
      <source>The tolerance is for size {typed}, but the size is {size}.</source>
      <translation>La tolerancia es para la medida {typed}, pero la medida es {size}.</translation>
    </message>
    <message>
      <source>The torque needs an interference of {least} µm, and the parts stay elastic up to {most} µm.</source>
      <translation>El par necesita un apriete de {least} µm, y las piezas siguen siendo elásticas hasta {most} µm.</translation>
    </message>
    <message>
      <source>The two edges are not parallel.</source>
      <translation>Las dos aristas no son paralelas.</translation>
    </message>
    <message>
      <source>The two faces lie on each other, and no other route joins them.</source>
      <translation>Las dos caras se apoyan una en otra y ninguna otra ruta las une.</translation>
    </message>
    <message>
      <source>The two limits in {text} are equal, which leaves no tolerance.</source>
      <translation>Los dos límites de {text} son iguales, con lo que no queda tolerancia.</translation>
    </message>
    <message>
      <source>The type changes: {before} at 20 °C, {after} in service.</source>
      <translation>El tipo cambia: {before} a 20 °C, {after} en servicio.</translation>
    </message>
    <message>
      <source>The upper deviation comes first, but {upper} is below {lower}.</source>
      <translation>La desviación superior va primero, pero {upper} es menor que {lower}.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower.</source>
      <translation>La desviación superior es menor que la inferior.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower. Swap them or correct a sign.</source>
      <translation>La desviación superior es menor que la inferior. Intercámbielas o corrija un signo.</translation>
    </message>
    <message>
      <source>The upper value must be above the lower. Check their signs.</source>
      <translation>El valor superior debe ser mayor que el inferior. Compruebe sus signos.</translation>
    </message>
    <message>
      <source>The values of {note} are not known here.</source>
      <translation>Los valores de {note} no se conocen aquí.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true angle is {size}°.</source>
      <translation>La vista lo muestra en escorzo; su ángulo real es {size}°.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true length is {size} mm.</source>
      <translation>La vista la muestra en escorzo; su longitud real es {size} mm.</translation>
    </message>
    <message>
      <source>The widest position frames with which the parts assemble, where they need any.</source>
      <translation>Los marcos de posición más amplios con los que las piezas se montan, donde hagan falta.</translation>
    </message>
    <message>
      <source>The width is that of the open bearing. This one may be wider.</source>
      <translation>La anchura es la del rodamiento abierto. Este puede ser más ancho.</translation>
    </message>
    <message>
      <source>The zone is symmetric about the zero line.</source>
      <translation>La zona es simétrica respecto a la línea cero.</translation>
    </message>
    <message>
      <source>Theoretically exact</source>
      <translation>Teóricamente exacta</translation>
    </message>
    <message>
      <source>There is no column {name}. The table has: {names}.</source>
      <translation>No existe la columna {name}. La tabla tiene: {names}.</translation>
    </message>
    <message>
      <source>There is no datum {letter}. Put it on a face first.</source>
      <translation>No existe la referencia {letter}. Colóquela antes en una cara.</translation>
    </message>
    <message>
      <source>There is no dimension {name}. The document has: {names}.</source>
      <translation>No existe la cota {name}. El documento tiene: {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>No existe el archivo {path}.</translation>
    </message>
    <message>
      <source>There is no groove for {name}.</source>
      <translation>No hay ranura para {name}.</translation>
    </message>
    <message>
      <source>There is no single object {name}.</source>
      <translation>No hay un objeto único llamado {name}.</translation>
    </message>
    <message>
      <source>There is no thread {text}. There is {examples}.</source>
      <translation>No existe la rosca {text}. Sí hay {examples}.</translation>
    </message>
    <message>
      <source>There is nothing that Repair could mend.</source>
      <translation>No hay nada que Reparar pueda corregir.</translation>
    </message>
    <message>
      <source>These classes have exactly the given limits.</source>
      <translation>Estas clases tienen exactamente los límites indicados.</translation>
    </message>
    <message>
      <source>These columns state another size or other limits: {names}.</source>
      <translation>Estas columnas indican otra medida u otros límites: {names}.</translation>
    </message>
    <message>
      <source>This FreeCAD prints {value} as {printed}, in {unit} with no unit.</source>
      <translation>Este FreeCAD imprime {value} como {printed}, en {unit} sin indicar la unidad.</translation>
    </message>
    <message>
      <source>This assumes normally distributed sizes, centred in their zones, with each tolerance equal to 6 σ.</source>
      <translation>Se suponen medidas con distribución normal, centradas en sus zonas, con cada tolerancia igual a 6 σ.</translation>
    </message>
    <message>
      <source>This document has no drawing. Insert a page with TechDraw first.</source>
      <translation>Este documento no tiene ningún dibujo. Inserte antes una página con TechDraw.</translation>
    </message>
    <message>
      <source>This equals the general tolerance, so it can be left out.</source>
      <translation>Equivale a la tolerancia general, por lo que puede omitirse.</translation>
    </message>
    <message>
      <source>This hole callout measures no hole. Attach it to its edge again, or delete it.</source>
      <translation>Esta indicación de agujero no mide ningún agujero. Vuelva a asociarla a su arista o elimínela.</translation>
    </message>
    <message>
      <source>This is datum {letter}, and frames refer to it.</source>
      <translation>Esta es la referencia {letter}, y hay marcos que la usan.</translation>
    </message>
    <message>
      <source>This is how far {first} reaches beyond {second}, not a gap between them.</source>
      <translation>Esto es lo que {first} sobresale de {second}, no una holgura entre ambos.</translation>
    </message>
    <message>
      <source>This is no inspection sheet. For the readings of one size, give the size and its tolerance.</source>
      <translation>Esto no es una hoja de inspección. Para un lote de lecturas, indique la medida y su tolerancia.</translation>
    </message>
    <message>
      <source>This is no text file. Save the table as CSV.</source>
      <translation>No es un archivo de texto. Guarde la tabla como CSV.</translation>
    </message>
    <message>
      <source>This is too rough for a size tolerance of {width} µm. About {name} {value} would suit it.</source>
      <translation>Es demasiado rugoso para una tolerancia dimensional de {width} µm. Convendría en torno a {name} {value}.</translation>
    </message>
    <message>
      <source>This page states {note}, others {other}. Make them agree, unless that is meant.</source>
      <translation>Esta página indica {note}; otras, {other}. Haga que coincidan, salvo que sea intencionado.</translation>
    </message>
    <message>
      <source>This part is</source>
      <translation>Esta pieza es</translation>
    </message>
    <message>
      <source>This row can only be accepted or left out.</source>
      <translation>Esta fila solo se puede aceptar u omitir.</translation>
    </message>
    <message>
      <source>This table or picture is out of date. Run Repair.</source>
      <translation>Esta tabla o imagen está desactualizada. Ejecute Reparar.</translation>
    </message>
    <message>
      <source>Thread gauge {name}</source>
      <translation>Calibre de rosca {name}</translation>
    </message>
    <message>
      <source>Thread {name}</source>
      <translation>Rosca {name}</translation>
    </message>
    <message>
      <source>Thread {name}, pitch {pitch} mm</source>
      <translation>Rosca {name}, paso {pitch} mm</translation>
    </message>
    <message>
      <source>Tick the parts to export.</source>
      <translation>Marque las piezas que desea exportar.</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>Forzado duro</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerancia</translation>
    </message>
    <message>
      <source>Tolerance chain</source>
      <translation>Cadena de cotas</translation>
    </message>
    <message>
      <source>Tolerance unit</source>
      <translation>Unidad de tolerancia</translation>
    </message>
    <message>
      <source>Tolerances on the model: {count}.</source>
      <translation>Tolerancias en el modelo: {count}.</translation>
    </message>
    <message>
      <source>Too loose (µm)</source>
      <translation>Demasiado holgado (µm)</translation>
    </message>
    <message>
      <source>Too tight (µm)</source>
      <translation>Demasiado apretado (µm)</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Par</translation>
    </message>
    <message>
      <source>Torque (N·m)</source>
      <translation>Par (N·m)</translation>
    </message>
    <message>
      <source>Treat as</source>
      <translation>Tratar como</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Type a size with its tolerance, such as 35 j6 or 20 +0/-0.1.</source>
      <translation>Escriba una medida con su tolerancia, como 35 j6 o 20 +0/-0.1.</translation>
    </message>
    <message>
      <source>Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0.</source>
      <translation>Escriba una tolerancia, como H7, H7/g6, ±0.1 o +0.2/0.</translation>
    </message>
    <message>
      <source>Type the first link, or select on the drawing and press From selection.</source>
      <translation>Escriba el primer eslabón, o seleccione en el dibujo y pulse Desde la selección.</translation>
    </message>
    <message>
      <source>Type the least and the most that you can accept.</source>
      <translation>Escriba el mínimo y el máximo que puede aceptar.</translation>
    </message>
    <message>
      <source>Type the range of clearance. An interference is negative.</source>
      <translation>Escriba el intervalo de juego. Un apriete es negativo.</translation>
    </message>
    <message>
      <source>Type the size with its tolerance, such as 20 h11.</source>
      <translation>Escriba la medida con su tolerancia, como 20 h11.</translation>
    </message>
    <message>
      <source>Typical for: {uses}.</source>
      <translation>Usos típicos: {uses}.</translation>
    </message>
    <message>
      <source>UCL</source>
      <translation>LCS</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <source>Under Press fit, type the joint's length and the hub's outside diameter.</source>
      <translation>En Ajuste a presión, escriba la longitud de la unión y el diámetro exterior del cubo.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Unjudged faces: {count}.</source>
      <translation>Caras sin evaluar: {count}.</translation>
    </message>
    <message>
      <source>Updating</source>
      <translation>Actualización</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Desv. sup.</translation>
    </message>
    <message>
      <source>Upper (µm)</source>
      <translation>Desv. sup. (µm)</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Límite superior</translation>
    </message>
    <message>
      <source>Use this fit</source>
      <translation>Usar este ajuste</translation>
    </message>
    <message>
      <source>Usual processes</source>
      <translation>Procesos habituales</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Dictamen</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>What is meant</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>What it was linked to is deleted, or in a file that is not open.</source>
      <translation>El objeto vinculado se eliminó o está en un archivo que no está abierto.</translation>
    </message>
    <message>
      <source>What {name} links to is missing, so the check is incomplete.</source>
      <translation>Falta el objeto al que enlaza {name}, por lo que la comprobación está incompleta.</translation>
    </message>
    <message>
      <source>What {name} links to is missing.</source>
      <translation>Falta el objeto al que enlaza {name}.</translation>
    </message>
    <message>
      <source>When this is off, a change of size leaves old deviations on the sheet until you run Repair.</source>
      <translation>Si se desactiva, un cambio de medida deja las desviaciones antiguas en la hoja hasta que ejecute Reparar.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Anchura</translation>
    </message>
    <message>
      <source>Width of a parallel key (DIN 6885).</source>
      <translation>Anchura de una chaveta paralela (DIN 6885).</translation>
    </message>
    <message>
      <source>Width {size}</source>
      <translation>Anchura {size}</translation>
    </message>
    <message>
      <source>With fewer than {count} parts, the indices are rough.</source>
      <translation>Con menos de {count} piezas, los índices son aproximados.</translation>
    </message>
    <message>
      <source>With interference</source>
      <translation>Con apriete</translation>
    </message>
    <message>
      <source>With the other part at 20 °C, the tightest pair then has {play} µm of play (1 µm for each mm of size).</source>
      <translation>Con la otra pieza a 20 °C, la pareja más apretada tiene entonces {play} µm de juego (1 µm por cada mm de medida).</translation>
    </message>
    <message>
      <source>With the zone of {name} moved: IT{grade}</source>
      <translation>Con la zona de {name} desplazada: IT{grade}</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Peor caso</translation>
    </message>
    <message>
      <source>Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C.</source>
      <translation>Peor caso: cada eslabón en su límite más desfavorable. Las piezas son rígidas y están a 20 °C.</translation>
    </message>
    <message>
      <source>Write in</source>
      <translation>Escribir en</translation>
    </message>
    <message>
      <source>Write parts as STEP AP242 files with their tolerances; select parts, or nothing for all</source>
      <translation>Escribir las piezas como archivos STEP AP242 con sus tolerancias; seleccione piezas, o nada para todas</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Escritas</translation>
    </message>
    <message>
      <source>Yield strength (MPa)</source>
      <translation>Límite elástico (MPa)</translation>
    </message>
    <message>
      <source>Your choice.</source>
      <translation>Su elección.</translation>
    </message>
    <message>
      <source>a looser fit</source>
      <translation>un ajuste más holgado</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>aluminio</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>ángulo</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>inclinación</translation>
    </message>
    <message>
      <source>any process</source>
      <translation>cualquier proceso</translation>
    </message>
    <message>
      <source>area</source>
      <translation>área</translation>
    </message>
    <message>
      <source>as you said</source>
      <translation>según usted indicó</translation>
    </message>
    <message>
      <source>austenitic stainless steel</source>
      <translation>acero inoxidable austenítico</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <source>bearing</source>
      <translation>rodamiento</translation>
    </message>
    <message>
      <source>bonus from size {number}</source>
      <translation>bonificación de la medida {number}</translation>
    </message>
    <message>
      <source>bought part</source>
      <translation>pieza comercial</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>latón</translation>
    </message>
    <message>
      <source>broken edge</source>
      <translation>arista matada</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>bronce</translation>
    </message>
    <message>
      <source>bronze rims, bushes, coupling hubs</source>
      <translation>coronas de bronce, casquillos, cubos de acoplamientos</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>a mano</translation>
    </message>
    <message>
      <source>by hand, oiled</source>
      <translation>a mano, con aceite</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>por su nombre</translation>
    </message>
    <message>
      <source>by its sizes alone</source>
      <translation>solo por sus medidas</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>fundición de hierro</translation>
    </message>
    <message>
      <source>choose a name that ends in {names}</source>
      <translation>elija un nombre que termine en {names}</translation>
    </message>
    <message>
      <source>circular run-out</source>
      <translation>oscilación circular</translation>
    </message>
    <message>
      <source>class</source>
      <translation>clase</translation>
    </message>
    <message>
      <source>class, or deviations in mm</source>
      <translation>clase, o desviaciones en mm</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>ajuste con juego</translation>
    </message>
    <message>
      <source>close key fit</source>
      <translation>chaveta ajustada</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grosera</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>coaxialidad</translation>
    </message>
    <message>
      <source>coaxiality {zone}</source>
      <translation>coaxialidad {zone}</translation>
    </message>
    <message>
      <source>complete</source>
      <translation>completa</translation>
    </message>
    <message>
      <source>cone</source>
      <translation>cono</translation>
    </message>
    <message>
      <source>curved surface</source>
      <translation>superficie curva</translation>
    </message>
    <message>
      <source>cylinder</source>
      <translation>cilindro</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>rectificado cilíndrico</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>cilindricidad</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>referencia</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>cota</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>pasador cilíndrico</translation>
    </message>
    <message>
      <source>drilled together at assembly</source>
      <translation>taladrados juntos al montar</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>taladrado</translation>
    </message>
    <message>
      <source>error</source>
      <translation>error</translation>
    </message>
    <message>
      <source>explicit</source>
      <translation>explícita</translation>
    </message>
    <message>
      <source>face</source>
      <translation>cara</translation>
    </message>
    <message>
      <source>face lost</source>
      <translation>cara perdida</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>no cumple</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>no cumple</translation>
    </message>
    <message>
      <source>fewest for the range</source>
      <translation>mínimo para el intervalo</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fina</translation>
    </message>
    <message>
      <source>finer than usual processes reach</source>
      <translation>más fino de lo que alcanzan los procesos habituales</translation>
    </message>
    <message>
      <source>first choice</source>
      <translation>primera opción</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>planitud</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>prohibido</translation>
    </message>
    <message>
      <source>force or shrink</source>
      <translation>forzado o por contracción</translation>
    </message>
    <message>
      <source>forging, casting or rolling</source>
      <translation>forja, fundición o laminación</translation>
    </message>
    <message>
      <source>free key fit</source>
      <translation>chaveta libre</translation>
    </message>
    <message>
      <source>general</source>
      <translation>general</translation>
    </message>
    <message>
      <source>given twice</source>
      <translation>acotada dos veces</translation>
    </message>
    <message>
      <source>good</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>hand hammer; torque needs a key</source>
      <translation>con martillo de mano; el par requiere chaveta</translation>
    </message>
    <message>
      <source>heavy hammer; torque needs a key</source>
      <translation>con martillo pesado; el par requiere chaveta</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>carga pesada</translation>
    </message>
    <message>
      <source>hinge pins, spacers, linkages</source>
      <translation>pasadores de bisagra, separadores, articulaciones</translation>
    </message>
    <message>
      <source>hint</source>
      <translation>sugerencia</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>agujero</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>agujero base y eje base</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>agujero base</translation>
    </message>
    <message>
      <source>hole or shaft</source>
      <translation>agujero o eje</translation>
    </message>
    <message>
      <source>hole pattern</source>
      <translation>patrón de agujeros</translation>
    </message>
    <message>
      <source>hubs, flywheels and flanges that carry torque by friction</source>
      <translation>cubos, volantes y bridas que transmiten par por rozamiento</translation>
    </message>
    <message>
      <source>idler pulleys, farm machinery, long shafts</source>
      <translation>poleas locas, maquinaria agrícola, ejes largos</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>incompleta</translation>
    </message>
    <message>
      <source>inner ring turns</source>
      <translation>gira el aro interior</translation>
    </message>
    <message>
      <source>inner ring turns, unless the shaft is grounded</source>
      <translation>gira el aro interior, salvo con el eje fijo</translation>
    </message>
    <message>
      <source>inner rings of bearings, pulleys, brake discs</source>
      <translation>aros interiores de rodamientos, poleas, discos de freno</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>ajuste con apriete</translation>
    </message>
    <message>
      <source>internal grinding</source>
      <translation>rectificado interior</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <source>it must be a file in an existing folder</source>
      <translation>debe ser un archivo en una carpeta existente</translation>
    </message>
    <message>
      <source>k has one column for IT4 to IT7 and another for all other grades.</source>
      <translation>k tiene una columna para IT4 a IT7 y otra para todos los demás grados.</translation>
    </message>
    <message>
      <source>lapping</source>
      <translation>lapeado</translation>
    </message>
    <message>
      <source>left over</source>
      <translation>sobrante</translation>
    </message>
    <message>
      <source>length</source>
      <translation>longitud</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>carga ligera</translation>
    </message>
    <message>
      <source>line profile</source>
      <translation>perfil de línea</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>línea {line}</translation>
    </message>
    <message>
      <source>linear size</source>
      <translation>medida lineal</translation>
    </message>
    <message>
      <source>load direction varies</source>
      <translation>dirección de carga variable</translation>
    </message>
    <message>
      <source>locational clearance</source>
      <translation>posicionamiento con juego</translation>
    </message>
    <message>
      <source>locational interference</source>
      <translation>posicionamiento con apriete</translation>
    </message>
    <message>
      <source>locational transition</source>
      <translation>posicionamiento indeterminado</translation>
    </message>
    <message>
      <source>made part</source>
      <translation>pieza fabricada</translation>
    </message>
    <message>
      <source>mallet or hand; torque needs a key</source>
      <translation>con mazo o a mano; el par requiere chaveta</translation>
    </message>
    <message>
      <source>maximum</source>
      <translation>máximo</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>media</translation>
    </message>
    <message>
      <source>milling</source>
      <translation>fresado</translation>
    </message>
    <message>
      <source>minimum</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <source>neither hole nor shaft basis</source>
      <translation>ni agujero base ni eje base</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>sin posición</translation>
    </message>
    <message>
      <source>no size</source>
      <translation>sin medida</translation>
    </message>
    <message>
      <source>no size for a bonus</source>
      <translation>sin medida para bonificación</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>none; this grade is taken from the table alone</source>
      <translation>ninguno; este grado se toma solo de la tabla</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>normal key fit</source>
      <translation>chaveta normal</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>carga normal</translation>
    </message>
    <message>
      <source>not checked</source>
      <translation>sin comprobar</translation>
    </message>
    <message>
      <source>not in its view</source>
      <translation>fuera de su vista</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>sin evaluar</translation>
    </message>
    <message>
      <source>other</source>
      <translation>otro</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>inalcanzable</translation>
    </message>
    <message>
      <source>out of reach, even with liquid nitrogen</source>
      <translation>inalcanzable, incluso con nitrógeno líquido</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>fuera de tolerancia</translation>
    </message>
    <message>
      <source>outer ring turns</source>
      <translation>gira el aro exterior</translation>
    </message>
    <message>
      <source>over {over} up to {upto} mm</source>
      <translation>más de {over} hasta {upto} mm</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>solapamiento</translation>
    </message>
    <message>
      <source>parallel key</source>
      <translation>chaveta paralela</translation>
    </message>
    <message>
      <source>parallelism</source>
      <translation>paralelismo</translation>
    </message>
    <message>
      <source>parts that are often removed, outer rings of bearings</source>
      <translation>piezas que se desmontan a menudo, aros exteriores de rodamientos</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>cumple</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>perpendicularidad</translation>
    </message>
    <message>
      <source>plain bearings, crankshafts</source>
      <translation>cojinetes de deslizamiento, cigüeñales</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>plano</translation>
    </message>
    <message>
      <source>planing of flats</source>
      <translation>cepillado de superficies planas</translation>
    </message>
    <message>
      <source>position</source>
      <translation>posición</translation>
    </message>
    <message>
      <source>press</source>
      <translation>con prensa</translation>
    </message>
    <message>
      <source>press or heavy hammer; torque needs a key</source>
      <translation>con prensa o martillo pesado; el par requiere chaveta</translation>
    </message>
    <message>
      <source>press, heat or cold</source>
      <translation>con prensa, calor o frío</translation>
    </message>
    <message>
      <source>pulleys and gears that are mounted once</source>
      <translation>poleas y engranajes que se montan una sola vez</translation>
    </message>
    <message>
      <source>quills, guide columns, centring spigots</source>
      <translation>pínulas, columnas de guía, resaltes de centrado</translation>
    </message>
    <message>
      <source>range of clearance</source>
      <translation>intervalo de juego</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>escariado</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>referencia</translation>
    </message>
    <message>
      <source>required</source>
      <translation>obligatorio</translation>
    </message>
    <message>
      <source>retaining ring</source>
      <translation>anillo de retención</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>reproceso</translation>
    </message>
    <message>
      <source>rotors, pinions</source>
      <translation>rotores, piñones</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>redondez</translation>
    </message>
    <message>
      <source>running or sliding</source>
      <translation>giratorio o deslizante</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>desecho</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>tornillo</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>eje</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>eje base</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>retén</translation>
    </message>
    <message>
      <source>shafts in several bearings</source>
      <translation>ejes con varios cojinetes</translation>
    </message>
    <message>
      <source>shock load</source>
      <translation>carga de choque</translation>
    </message>
    <message>
      <source>sliding gears, precise guides</source>
      <translation>engranajes desplazables, guías de precisión</translation>
    </message>
    <message>
      <source>slot</source>
      <translation>ranura</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>esfera</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>norma</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>acero</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>rectitud</translation>
    </message>
    <message>
      <source>surface grinding of flats</source>
      <translation>rectificado de superficies planas</translation>
    </message>
    <message>
      <source>surface profile</source>
      <translation>perfil de superficie</translation>
    </message>
    <message>
      <source>surface texture</source>
      <translation>calidad superficial</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>simetría</translation>
    </message>
    <message>
      <source>theoretically exact</source>
      <translation>teóricamente exacta</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>rosca</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>titanio</translation>
    </message>
    <message>
      <source>total run-out</source>
      <translation>oscilación total</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>ajuste indeterminado</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>triangular</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>torneado</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>dudosa</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <source>unjudged</source>
      <translation>sin evaluar</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>muy grosera</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>advertencia</translation>
    </message>
    <message>
      <source>width</source>
      <translation>anchura</translation>
    </message>
    <message>
      <source>x and y from the exact place</source>
      <translation>x e y desde la posición exacta</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>{fastener} meets no hole in {part}.</source>
      <translation>{fastener} no encuentra ningún agujero en {part}.</translation>
    </message>
    <message>
      <source>{first} and {second}, {holes}:</source>
      <translation>{first} y {second}, {holes}:</translation>
    </message>
    <message>
      <source>{fit} has no interference, so it is no press fit.</source>
      <translation>{fit} no tiene apriete, así que no es un ajuste a presión.</translation>
    </message>
    <message>
      <source>{holes} drilled together with {part} at assembly</source>
      <translation>{holes} taladrar junto con {part} en el montaje</translation>
    </message>
    <message>
      <source>{joint} is meant to move, but the interference reaches {size} µm.</source>
      <translation>{joint} debe moverse, pero el apriete alcanza {size} µm.</translation>
    </message>
    <message>
      <source>{letter} exists only in grades {grades}</source>
      <translation>{letter} solo existe en los grados {grades}</translation>
    </message>
    <message>
      <source>{method}: the gap is {min} to {max} mm.</source>
      <translation>{method}: la holgura es de {min} a {max} mm.</translation>
    </message>
    <message>
      <source>{method}: the limits that {name} must have</source>
      <translation>{method}: los límites que debe tener {name}</translation>
    </message>
    <message>
      <source>{min} to {max} mm</source>
      <translation>{min} a {max} mm</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.</source>
      <translation>{name} a {size} mm es {right}, pero la hoja indica {wrong}. Ejecute Reparar.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.</source>
      <translation>{name} en {size} mm es {right}, no {wrong}. Indique uno de los dos, no ambos.</translation>
    </message>
    <message>
      <source>{name} can take no hole callout.</source>
      <translation>{name} no admite una indicación de agujero.</translation>
    </message>
    <message>
      <source>{name} does not have the shape and sizes of {text}.</source>
      <translation>{name} no tiene la forma y las medidas de {text}.</translation>
    </message>
    <message>
      <source>{name} drawing</source>
      <translation>Dibujo de {name}</translation>
    </message>
    <message>
      <source>{name} ends at {size} mm</source>
      <translation>{name} termina en {size} mm</translation>
    </message>
    <message>
      <source>{name} failed to recompute.</source>
      <translation>No se pudo recalcular {name}.</translation>
    </message>
    <message>
      <source>{name} gives this place a ± tolerance too. Make it theoretically exact, with Tolerance.</source>
      <translation>{name} da además una tolerancia ± a esta posición. Hágala teóricamente exacta con Tolerancia.</translation>
    </message>
    <message>
      <source>{name} has more than {count} faces, which is refused.</source>
      <translation>{name} tiene más de {count} caras, lo que no se admite.</translation>
    </message>
    <message>
      <source>{name} has no dimension that could take the limits.</source>
      <translation>{name} no tiene ninguna cota que pueda recibir los límites.</translation>
    </message>
    <message>
      <source>{name} has no limits, and no frame takes their place.</source>
      <translation>{name} no tiene límites y ningún marco los sustituye.</translation>
    </message>
    <message>
      <source>{name} has no {face}.</source>
      <translation>{name} no tiene {face}.</translation>
    </message>
    <message>
      <source>{name} has only the general tolerance {note}.</source>
      <translation>{name} solo tiene la tolerancia general {note}.</translation>
    </message>
    <message>
      <source>{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.</source>
      <translation>{name} tiene las medidas del rodamiento {number}. Si lo es, indíquelo en Proponer ajustes.</translation>
    </message>
    <message>
      <source>{name} is a fit. For one of its parts, write {name} hole or {name} shaft.</source>
      <translation>{name} es un ajuste. Escriba {name} hole para el agujero o {name} shaft para el eje.</translation>
    </message>
    <message>
      <source>{name} is a hole class; a shaft takes small letters, such as g6.</source>
      <translation>{name} es una clase de agujero; un eje lleva minúsculas, como g6.</translation>
    </message>
    <message>
      <source>{name} is a radius. A fit needs diameters or widths.</source>
      <translation>{name} es un radio. Un ajuste necesita diámetros o anchuras.</translation>
    </message>
    <message>
      <source>{name} is a shaft class; a hole takes capitals, such as H7.</source>
      <translation>{name} es una clase de eje; un agujero lleva mayúsculas, como H7.</translation>
    </message>
    <message>
      <source>{name} is an angle; it can only be made a reference.</source>
      <translation>{name} es un ángulo; solo puede convertirse en cota de referencia.</translation>
    </message>
    <message>
      <source>{name} is an earlier step of its body. Select the finished part.</source>
      <translation>{name} es un paso anterior de su cuerpo. Seleccione la pieza terminada.</translation>
    </message>
    <message>
      <source>{name} is an external thread, but this is a hole.</source>
      <translation>{name} es una rosca exterior, pero esto es un agujero.</translation>
    </message>
    <message>
      <source>{name} is an internal thread, but this is a shaft.</source>
      <translation>{name} es una rosca interior, pero esto es un eje.</translation>
    </message>
    <message>
      <source>{name} is for sizes over {over} up to {upto} in, but the size is {size} in.</source>
      <translation>{name} es para medidas de más de {over} hasta {upto} in, pero la medida es {size} in.</translation>
    </message>
    <message>
      <source>{name} is hidden and in no assembly, so it was left out.</source>
      <translation>El objeto {name} está oculto y no pertenece a ningún ensamblaje, por lo que se omitió.</translation>
    </message>
    <message>
      <source>{name} is in another document. Save both documents first.</source>
      <translation>{name} está en otro documento. Guarde antes ambos documentos.</translation>
    </message>
    <message>
      <source>{name} is in the chain twice, so both links would change. Use a common grade.</source>
      <translation>{name} figura dos veces en la cadena, por lo que cambiarían ambos eslabones. Use un grado común.</translation>
    </message>
    <message>
      <source>{name} is known by its designation only; ISO 965 is for M threads.</source>
      <translation>De {name} solo se conoce la designación; ISO 965 es para roscas M.</translation>
    </message>
    <message>
      <source>{name} is no single part.</source>
      <translation>{name} no es una sola pieza.</translation>
    </message>
    <message>
      <source>{name} is not a TechDraw dimension.</source>
      <translation>{name} no es una cota de TechDraw.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits.</source>
      <translation>{name} no es una longitud con dos límites.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits. Use an inspection sheet.</source>
      <translation>{name} no es una longitud con dos límites. Use una hoja de inspección.</translation>
    </message>
    <message>
      <source>{name} is not the one for ⌀{size}.</source>
      <translation>{name} no corresponde a ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} is placed more than once. Pick the face on one of its links.</source>
      <translation>{name} aparece más de una vez. Elija la cara en uno de sus enlaces.</translation>
    </message>
    <message>
      <source>{name} keeps {count} decimals: with fewer it would print another size.</source>
      <translation>{name} conserva {count} decimales: con menos imprimiría otra medida.</translation>
    </message>
    <message>
      <source>{name} may be a thread or a class here. Choose one.</source>
      <translation>{name} puede ser aquí una rosca o una clase. Elija una.</translation>
    </message>
    <message>
      <source>{name} must be from {low} to {high}.</source>
      <translation>{name} debe estar entre {low} y {high}.</translation>
    </message>
    <message>
      <source>{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.</source>
      <translation>{name} necesita un agujero de aproximadamente ⌀{hole} o un eje de ⌀{shaft}, no de ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} needs a size over 0 up to {limit} mm to take a grade.</source>
      <translation>{name} necesita una medida mayor que 0 y de hasta {limit} mm para admitir un grado.</translation>
    </message>
    <message>
      <source>{name} needs a Δ value, and ISO 286 gives none finer than IT3</source>
      <translation>{name} necesita un valor Δ, e ISO 286 no da ninguno para grados más finos que IT3</translation>
    </message>
    <message>
      <source>{name} needs its links in IT{grade}.</source>
      <translation>{name} necesita sus eslabones en IT{grade}.</translation>
    </message>
    <message>
      <source>{name} starts above {size} mm</source>
      <translation>{name} empieza por encima de {size} mm</translation>
    </message>
    <message>
      <source>{name} states a general tolerance that cannot be rewritten. Change it there.</source>
      <translation>{name} indica una tolerancia general que no se puede reescribir. Cámbiela allí.</translation>
    </message>
    <message>
      <source>{name} states a pair of classes, so it takes no deviations.</source>
      <translation>{name} indica un par de clases, por lo que no admite desviaciones.</translation>
    </message>
    <message>
      <source>{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.</source>
      <translation>{name} procede de una versión más reciente del entorno de trabajo ISO 286 y no se modifica. Actualice el complemento.</translation>
    </message>
    <message>
      <source>{name} would have to be negative. Check the signs.</source>
      <translation>El valor de {name} tendría que ser negativo. Compruebe los signos.</translation>
    </message>
    <message>
      <source>{name} would measure something else at another scale.</source>
      <translation>{name} mediría otra cosa a otra escala.</translation>
    </message>
    <message>
      <source>{other} gives the same feature {text}. Keep one of the two tolerances.</source>
      <translation>{other} asigna {text} al mismo elemento. Conserve una de las dos tolerancias.</translation>
    </message>
    <message>
      <source>{page} does not say that holes are drilled together. Record that again.</source>
      <translation>{page} no indica que los agujeros se taladran juntos. Regístrelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} holds no solids, or it is damaged.</source>
      <translation>El archivo {path} no contiene sólidos o está dañado.</translation>
    </message>
    <message>
      <source>{path} is circular: #{number} contains itself.</source>
      <translation>{path} es circular: #{number} se contiene a sí mismo.</translation>
    </message>
    <message>
      <source>{path} is larger than 500 MB, which is refused.</source>
      <translation>{path} supera los 500 MB, lo que no se admite.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {count} dimensions on {pages} cannot be checked.</source>
      <translation>{path} no existe o no contiene la pieza enlazada, por lo que no se pueden comprobar {count} cotas de {pages}.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {names} cannot be checked.</source>
      <translation>{path} no existe o no contiene la pieza enlazada, por lo que no se puede comprobar {names}.</translation>
    </message>
    <message>
      <source>{path} is nested too deeply, which is refused.</source>
      <translation>{path} tiene demasiados niveles de anidamiento, lo que no se admite.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or it is damaged.</source>
      <translation>{path} no es un documento de FreeCAD o está dañado.</translation>
    </message>
    <message>
      <source>{path} is not a STEP file, or it is damaged.</source>
      <translation>{path} no es un archivo STEP o está dañado.</translation>
    </message>
    <message>
      <source>{path} is not an .xlsx workbook, or it is damaged.</source>
      <translation>{path} no es un libro .xlsx o está dañado.</translation>
    </message>
    <message>
      <source>{path} is only partly loaded. Open it first.</source>
      <translation>El archivo {path} solo está cargado en parte. Ábralo antes.</translation>
    </message>
    <message>
      <source>{path} is read-only, so nothing was changed.</source>
      <translation>{path} es de solo lectura, por lo que no se cambió nada.</translation>
    </message>
    <message>
      <source>{path} is the input file, which is never changed. Choose another.</source>
      <translation>{path} es el archivo de entrada, que nunca se modifica. Elija otro.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than 4 GiB, which is refused.</source>
      <translation>{path} ocupa más de 4 GiB al descomprimirse, lo que no se admite.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest class is {first}.</source>
      <translation>{reason}; clase más próxima para {size} mm: {first}.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest classes are {first} and {second}.</source>
      <translation>{reason}; clases más próximas para {size} mm: {first} y {second}.</translation>
    </message>
    <message>
      <source>{shaft} in {hole}, {size}: {problem}</source>
      <translation>{shaft} en {hole}, {size}: {problem}</translation>
    </message>
    <message>
      <source>{size} holes</source>
      <translation>agujeros de {size}</translation>
    </message>
    <message>
      <source>{size} mm, clearance {minimum} to {maximum} µm</source>
      <translation>{size} mm, juego de {minimum} a {maximum} µm</translation>
    </message>
    <message>
      <source>{text} asks at least as much, so this adds nothing.</source>
      <translation>{text} exige al menos lo mismo, así que esto no añade nada.</translation>
    </message>
    <message>
      <source>{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.</source>
      <translation>{text} no puede ser la anchura de una zona. Solo puede ser 0 con Ⓜ o Ⓛ.</translation>
    </message>
    <message>
      <source>{text} does not give two limits.</source>
      <translation>{text} no da dos límites.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 +0.021/0.</source>
      <translation>{text} no tiene medida. Escriba, por ejemplo, 25 +0.021/0.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 H7.</source>
      <translation>{text} no tiene medida. Escriba, por ejemplo, 25 H7.</translation>
    </message>
    <message>
      <source>{text} is a size, not a tolerance such as H7 or ±0.1.</source>
      <translation>{text} es una medida, no una tolerancia como H7 o ±0.1.</translation>
    </message>
    <message>
      <source>{text} is neither a number nor one of: {names}.</source>
      <translation>{text} no es un número ni figura entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is no class of this thread. Write it like {examples}.</source>
      <translation>{text} no es una clase de esta rosca. Escríbala como {examples}.</translation>
    </message>
    <message>
      <source>{text} is no datum. Write one letter, such as A.</source>
      <translation>{text} no es una referencia. Escriba una letra, como A.</translation>
    </message>
    <message>
      <source>{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.</source>
      <translation>{text} no es un ajuste: primero va el agujero, en mayúsculas, y luego el eje, en minúsculas, como en H7/g6.</translation>
    </message>
    <message>
      <source>{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.</source>
      <translation>{text} no es una tolerancia general. Escriba f, m, c o v y, si lo desea, H, K o L a continuación (mK); o ±0.2; o ±IT13/2.</translation>
    </message>
    <message>
      <source>{text} is no sign. Write + or -.</source>
      <translation>{text} no es un signo. Escriba + o -.</translation>
    </message>
    <message>
      <source>{text} is no style. The styles are {styles}.</source>
      <translation>{text} no es un estilo. Los estilos son {styles}.</translation>
    </message>
    <message>
      <source>{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.</source>
      <translation>{text} no es una rosca. Escríbala como M8, M8x1-6H, 1/4-20 UNC o G1/4.</translation>
    </message>
    <message>
      <source>{text} is no type of fit.</source>
      <translation>{text} no es un tipo de ajuste.</translation>
    </message>
    <message>
      <source>{text} is no uncertainty. Write it like 0.005 or 5 µm.</source>
      <translation>{text} no es una incertidumbre. Escriba, por ejemplo, 0.005 o 5 µm.</translation>
    </message>
    <message>
      <source>{text} is none of: {names}.</source>
      <translation>{text} no figura entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} no es un número.</translation>
    </message>
    <message>
      <source>{text} is not a pair of classes such as H7/g6.</source>
      <translation>{text} no es un par de clases como H7/g6.</translation>
    </message>
    <message>
      <source>{text} is not a size over 0, such as 25 or 0.5 in.</source>
      <translation>{text} no es una medida mayor que 0, como 25 o 0.5 in.</translation>
    </message>
    <message>
      <source>{text} is not a tolerance class such as H7 or g6.</source>
      <translation>{text} no es una clase de tolerancia como H7 o g6.</translation>
    </message>
    <message>
      <source>{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore of 3 to 100 mm, such as 6205.</source>
      <translation>{text} no es un único rodamiento rígido de bolas de la serie 618, 619, 60, 62 o 63 con agujero cilíndrico de 3 a 100 mm, como 6205.</translation>
    </message>
    <message>
      <source>{text} is not one of: {names}.</source>
      <translation>{text} no figura entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is shown as text only, and is neither checked nor exported.</source>
      <translation>{text} se muestra solo como texto; no se comprueba ni se exporta.</translation>
    </message>
    <message>
      <source>{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.</source>
      <translation>{text} es demasiado para una medida de {size} mm. Las desviaciones van en {unit}, salvo que indiquen una unidad.</translation>
    </message>
    <message>
      <source>{text} looks like an alloy. Give its expansion in µm/(m·K), or one of: {names}.</source>
      <translation>{text} parece una aleación. Indique su dilatación en µm/(m·K), o uno de estos: {names}.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count.</source>
      <translation>{text} puede ser una clase, o una rosca, un radio o una cantidad.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.</source>
      <translation>{text} puede ser una clase, o una rosca, un radio o una cantidad. Si es una clase, introdúzcala con Tolerancia.</translation>
    </message>
    <message>
      <source>{text} may have a separator of thousands. Leave that out.</source>
      <translation>{text} puede tener un separador de miles. Omítalo.</translation>
    </message>
    <message>
      <source>{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{text} mezcla mayúsculas y minúsculas: escriba {hole} para un agujero o {shaft} para un eje.</translation>
    </message>
    <message>
      <source>{text} names no face. Write it like Body.Face3.</source>
      <translation>{text} no nombra ninguna cara. Escríbalo como Body.Face3.</translation>
    </message>
    <message>
      <source>{text} starts with none of: {names}.</source>
      <translation>{text} no empieza por ninguno de estos: {names}.</translation>
    </message>
    <message>
      <source>{tolerance} (face lost)</source>
      <translation>{tolerance} (cara perdida)</translation>
    </message>
    <message>
      <source>{tolerance} (undefined)</source>
      <translation>{tolerance} (sin definir)</translation>
    </message>
    <message>
      <source>{zone} on both parts</source>
      <translation>{zone} en ambas piezas</translation>
    </message>
    <message>
      <source>{zone} on {part}</source>
      <translation>{zone} en {part}</translation>
    </message>
    <message>
      <source>Ⓜ and Ⓛ are only for the axis or median plane of a feature of size.</source>
      <translation>Ⓜ y Ⓛ son solo para el eje o el plano medio de un elemento de tamaño.</translation>
    </message>
    <message>
      <source>Ⓟ is only for the place or direction of an axis or median plane.</source>
      <translation>Ⓟ es solo para la posición o la orientación de un eje o un plano medio.</translation>
    </message>
    <message>
      <source>★ marks preferred classes. Grey ones are undefined at this size.</source>
      <translation>★ señala las clases preferentes. Las grises no están definidas para esta medida.</translation>
    </message>
  </context>
</TS>
