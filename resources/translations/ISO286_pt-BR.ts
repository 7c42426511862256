<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <extra-credit>Model-translated. No native speaker has reviewed it.</extra-credit>
  <context>
    <name>ISO286</name>
    <message>
      <source>(left as it is)</source>
      <translation>(fica como está)</translation>
    </message>
    <message>
      <source>(yours to decide)</source>
      <translation>(você decide)</translation>
    </message>
    <message>
      <source>, or </source>
      <translation>, ou </translation>
    </message>
    <message>
      <source>A chain needs 1 to {count} links.</source>
      <translation>Uma cadeia precisa de 1 a {count} elos.</translation>
    </message>
    <message>
      <source>A common grade may change the tolerance of a free link</source>
      <translation>Um grau comum pode alterar a tolerância de um elo livre</translation>
    </message>
    <message>
      <source>A face of {name} is lost. Delete {name} and record the mate again.</source>
      <translation>Uma face de {name} foi perdida. Exclua o objeto {name} e registre o acoplamento de novo.</translation>
    </message>
    <message>
      <source>A factor lies between {least} and {most}.</source>
      <translation>Um fator deve estar entre {least} e {most}.</translation>
    </message>
    <message>
      <source>A form tolerance such as {name} takes no datum.</source>
      <translation>Uma tolerância de forma como a de {name} não leva referência.</translation>
    </message>
    <message>
      <source>A frame has at most three datums.</source>
      <translation>Um quadro tem no máximo três referências.</translation>
    </message>
    <message>
      <source>A heading or a position; for repeat readings several, such as 2;3;4</source>
      <translation>Um cabeçalho ou uma posição; para leituras repetidas, vários, como 2;3;4</translation>
    </message>
    <message>
      <source>A length and an angle cannot be mixed in one tolerance.</source>
      <translation>Não é possível misturar um comprimento e um ângulo na mesma tolerância.</translation>
    </message>
    <message>
      <source>A length needs one class or two deviations here, such as 25 H7 or 25 ±0.1.</source>
      <translation>Aqui um comprimento precisa de uma classe ou de dois afastamentos, como 25 H7 ou 25 ±0.1.</translation>
    </message>
    <message>
      <source>A link has one distribution.</source>
      <translation>Um elo tem uma única distribuição.</translation>
    </message>
    <message>
      <source>A negative clearance is an interference.</source>
      <translation>Uma folga negativa é uma interferência.</translation>
    </message>
    <message>
      <source>A note beside the title block</source>
      <translation>Uma nota ao lado da legenda</translation>
    </message>
    <message>
      <source>A part with several readings is paired by their mean.</source>
      <translation>Uma peça com várias leituras é pareada pela média delas.</translation>
    </message>
    <message>
      <source>A pattern may have up to {count} holes.</source>
      <translation>Um padrão pode ter até {count} furos.</translation>
    </message>
    <message>
      <source>A scaled link takes no tolerance. Make it a part of its own.</source>
      <translation>Um link com escala não aceita tolerância. Transforme-o em uma peça independente.</translation>
    </message>
    <message>
      <source>A screw of {screw} does not fit a hole of {hole}.</source>
      <translation>Um parafuso de {screw} não serve em um furo de {hole}.</translation>
    </message>
    <message>
      <source>A selected dimension has been deleted.</source>
      <translation>Uma cota selecionada foi excluída.</translation>
    </message>
    <message>
      <source>A sheet has columns for 0 to {count} parts.</source>
      <translation>Uma ficha tem colunas para 0 a {count} peças.</translation>
    </message>
    <message>
      <source>A temperature must be from {low:g} to {high:g} °C.</source>
      <translation>A temperatura deve estar entre {low:g} e {high:g} °C.</translation>
    </message>
    <message>
      <source>A theoretically exact dimension has no tolerance. Switch that off first.</source>
      <translation>Uma cota teoricamente exata não tem tolerância. Desative essa opção primeiro.</translation>
    </message>
    <message>
      <source>A thread goes on the diameter of a hole or a shaft.</source>
      <translation>Uma rosca vai no diâmetro de um furo ou de um eixo.</translation>
    </message>
    <message>
      <source>A tolerance has at most {count} characters.</source>
      <translation>Uma tolerância tem no máximo {count} caracteres.</translation>
    </message>
    <message>
      <source>A tolerance of {name} needs a datum.</source>
      <translation>Uma tolerância de {name} precisa de uma referência.</translation>
    </message>
    <message>
      <source>A zone with ⌀ is only for an axis, and one with S⌀ for the centre of a sphere.</source>
      <translation>Uma zona com ⌀ é só para uma linha de centro, e uma com S⌀ para o centro de uma esfera.</translation>
    </message>
    <message>
      <source>A zone without Ⓟ lets its fastener lean, which takes up play.</source>
      <translation>Uma zona sem Ⓟ deixa seu fixador se inclinar, o que consome folga.</translation>
    </message>
    <message>
      <source>A {shape} has no {name}. It can have: {names}.</source>
      <translation>Um elemento do tipo {shape} não admite {name}. Pode ter: {names}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aceitar</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Aceitas</translation>
    </message>
    <message>
      <source>Accepted: {count}.</source>
      <translation>Aceitas: {count}.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Somar</translation>
    </message>
    <message>
      <source>Add the missing dimensions</source>
      <translation>Adicionar as cotas que faltam</translation>
    </message>
    <message>
      <source>Add what is missing</source>
      <translation>Adicionar o que falta</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Depois</translation>
    </message>
    <message>
      <source>All holes</source>
      <translation>Todos os furos</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Todas as páginas</translation>
    </message>
    <message>
      <source>All parts read the same, so the instrument cannot show their scatter.</source>
      <translation>Todas as peças dão a mesma leitura, portanto o instrumento não consegue mostrar sua dispersão.</translation>
    </message>
    <message>
      <source>All shafts</source>
      <translation>Todos os eixos</translation>
    </message>
    <message>
      <source>An area takes no tolerance. Tolerance the lengths that make it.</source>
      <translation>Uma área não aceita tolerância. Atribua tolerâncias aos comprimentos que a formam.</translation>
    </message>
    <message>
      <source>An expression sets its text or tolerance. Clear that first.</source>
      <translation>Uma expressão define seu texto ou sua tolerância. Remova-a primeiro.</translation>
    </message>
    <message>
      <source>Angle, by shorter leg</source>
      <translation>Ângulo, pelo lado menor</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <source>Apply the frames</source>
      <translation>Aplicar os quadros</translation>
    </message>
    <message>
      <source>Arrows</source>
      <translation>Setas</translation>
    </message>
    <message>
      <source>As on {name}.</source>
      <translation>Como em {name}.</translation>
    </message>
    <message>
      <source>As the drawing</source>
      <translation>Como no desenho</translation>
    </message>
    <message>
      <source>Assemble</source>
      <translation>Montáveis</translation>
    </message>
    <message>
      <source>Assembly without force</source>
      <translation>Montagem sem força</translation>
    </message>
    <message>
      <source>Assembly: {method}.</source>
      <translation>Montagem: {method}.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hipóteses</translation>
    </message>
    <message>
      <source>At or above</source>
      <translation>Igual ou superior</translation>
    </message>
    <message>
      <source>At or below</source>
      <translation>Igual ou inferior</translation>
    </message>
    <message>
      <source>At the least interference</source>
      <translation>Na interferência mínima</translation>
    </message>
    <message>
      <source>At the most interference</source>
      <translation>Na interferência máxima</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Força axial</translation>
    </message>
    <message>
      <source>Axis of {feature}</source>
      <translation>Linha de centro de {feature}</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>Cálculo inverso</translation>
    </message>
    <message>
      <source>Balloons without a dimension: {numbers}.</source>
      <translation>Balões sem cota: {numbers}.</translation>
    </message>
    <message>
      <source>Bearings</source>
      <translation>Rolamentos</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Furo</translation>
    </message>
    <message>
      <source>Both dimensions are holes. Select a hole and a shaft.</source>
      <translation>As duas cotas são furos. Selecione um furo e um eixo.</translation>
    </message>
    <message>
      <source>Both dimensions are shafts. Select a hole and a shaft.</source>
      <translation>As duas cotas são eixos. Selecione um furo e um eixo.</translation>
    </message>
    <message>
      <source>Both sides free</source>
      <translation>Ambos os lados livres</translation>
    </message>
    <message>
      <source>Bought part</source>
      <translation>Peça comprada</translation>
    </message>
    <message>
      <source>Bought parts</source>
      <translation>Peças compradas</translation>
    </message>
    <message>
      <source>Build a small gearbox stage with toleranced drawings; needs no selection</source>
      <translation>Criar um pequeno estágio de redutor com desenhos com tolerâncias; não exige seleção</translation>
    </message>
    <message>
      <source>Build the example with no tolerances and no drawings; needs no selection</source>
      <translation>Criar o exemplo sem tolerâncias nem desenhos; não exige seleção</translation>
    </message>
    <message>
      <source>Bushes are taken to keep their limits when pressed in.</source>
      <translation>Presume-se que as buchas mantêm seus limites ao serem prensadas.</translation>
    </message>
    <message>
      <source>By numbers</source>
      <translation>Por valores</translation>
    </message>
    <message>
      <source>By purpose</source>
      <translation>Por função</translation>
    </message>
    <message>
      <source>By torque</source>
      <translation>Por torque</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Indicação</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cannot read the tolerance {text}.</source>
      <translation>Não é possível ler a tolerância {text}.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>Não é possível ler {path}: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with General tolerances.</source>
      <translation>Não é possível ler {text}. Informe-o com Tolerâncias gerais.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Enter it with Tolerance.</source>
      <translation>Não é possível ler {text}. Informe o dado com Tolerância.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like H7, H7/g6, ±0.1, +0.2/0, 25.021/25 or max.</source>
      <translation>Não é possível ler {text}. Escreva, por exemplo, H7, H7/g6, ±0.1, +0.2/0, 25.021/25 ou max.</translation>
    </message>
    <message>
      <source>Cannot read {text}. Write it like {example}.</source>
      <translation>Não é possível ler {text}. Escreva como {example}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>Não é possível gravar {path}: {cause}.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Cadeia</translation>
    </message>
    <message>
      <source>Chamfer {size}</source>
      <translation>Chanfro {size}</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Alterar</translation>
    </message>
    <message>
      <source>Character</source>
      <translation>Caráter</translation>
    </message>
    <message>
      <source>Check again</source>
      <translation>Verificar de novo</translation>
    </message>
    <message>
      <source>Check assembly</source>
      <translation>Verificar montagem</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Verificar desenho</translation>
    </message>
    <message>
      <source>Check fit</source>
      <translation>Verificar ajuste</translation>
    </message>
    <message>
      <source>Check that the material keeps its strength and hardness at this temperature.</source>
      <translation>Verifique se o material mantém sua resistência e dureza nesta temperatura.</translation>
    </message>
    <message>
      <source>Check the signs of the new links.</source>
      <translation>Verifique os sinais dos novos elos.</translation>
    </message>
    <message>
      <source>Choose a fit by purpose or by numbers, and see how it behaves; needs no selection</source>
      <translation>Escolher um ajuste por função ou por valores e ver como ele se comporta; não exige seleção</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Classe e afastamentos</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Classe e limites</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Folga</translation>
    </message>
    <message>
      <source>Clearance (µm)</source>
      <translation>Folga (µm)</translation>
    </message>
    <message>
      <source>Clearance hole for M{size} (ISO 273).</source>
      <translation>Furo de passagem para M{size} (ISO 273).</translation>
    </message>
    <message>
      <source>Click a letter, or use ← and →. The other part is dashed.</source>
      <translation>Clique em uma letra ou use ← e →. A outra peça aparece tracejada.</translation>
    </message>
    <message>
      <source>Click a row to see its faces. Min and max are clearances.</source>
      <translation>Clique em uma linha para ver suas faces. Mín. e máx. são folgas.</translation>
    </message>
    <message>
      <source>Click a row to select it on the sheet.</source>
      <translation>Clique em uma linha para selecionar seu objeto na folha.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Área de transferência</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Close running</source>
      <translation>Rotativo justo</translation>
    </message>
    <message>
      <source>Close running fit: {joint} slides here.</source>
      <translation>Ajuste rotativo justo: {joint} desliza aqui.</translation>
    </message>
    <message>
      <source>Close the open task panel first.</source>
      <translation>Feche primeiro o painel de tarefas aberto.</translation>
    </message>
    <message>
      <source>Coarse</source>
      <translation>Grosseiro</translation>
    </message>
    <message>
      <source>Coarsest common grade</source>
      <translation>Grau comum mais grosseiro</translation>
    </message>
    <message>
      <source>Coarsest common grade, moving one zone</source>
      <translation>Grau comum mais grosseiro, deslocando um campo</translation>
    </message>
    <message>
      <source>Coarsest common grade: IT{grade}</source>
      <translation>Grau comum mais grosseiro: IT{grade}</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <source>Colour by verdict</source>
      <translation>Colorir por parecer</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Coluna</translation>
    </message>
    <message>
      <source>Column {column} holds several sizes. Give a table of one size.</source>
      <translation>A coluna {column} contém várias dimensões. Use uma tabela de uma só dimensão.</translation>
    </message>
    <message>
      <source>Column {column} may hold signs, factors or tolerances. Head it Sign, Factor, Tolerance or Note.</source>
      <translation>A coluna {column} pode conter sinais, fatores ou tolerâncias. Dê-lhe o título Sinal, Fator, Tolerância ou Nota.</translation>
    </message>
    <message>
      <source>Columns left out: {names}.</source>
      <translation>Colunas ignoradas: {names}.</translation>
    </message>
    <message>
      <source>Columns not read as parts: {names}.</source>
      <translation>Colunas não lidas como peças: {names}.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <source>Compare the sizes with an old print.</source>
      <translation>Compare as dimensões com uma impressão anterior.</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Completude</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Cone</translation>
    </message>
    <message>
      <source>Contributions</source>
      <translation>Contribuições</translation>
    </message>
    <message>
      <source>Control chart</source>
      <translation>Carta de controle</translation>
    </message>
    <message>
      <source>Countersunk heads centre their screws, which takes up play.</source>
      <translation>Cabeças escareadas centram seus parafusos, o que consome folga.</translation>
    </message>
    <message>
      <source>DIN 7190, elastic: plain rings of one length, at rest, with no keyway or edge stress. Joining smooths away {share} of both roughnesses.</source>
      <translation>DIN 7190, elástico: anéis lisos de mesmo comprimento, em repouso, sem rasgo de chaveta nem tensão de borda. A montagem alisa {share} das duas rugosidades.</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Referência</translation>
    </message>
    <message>
      <source>Datum {letter} is already on {name}. Take another letter.</source>
      <translation>A referência {letter} já está em {name}. Use outra letra.</translation>
    </message>
    <message>
      <source>Datums, frames and textures</source>
      <translation>Referências, quadros e texturas</translation>
    </message>
    <message>
      <source>Decimal sign</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Depth {size}</source>
      <translation>Profundidade {size}</translation>
    </message>
    <message>
      <source>Deviation table</source>
      <translation>Tabela de afastamentos</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Afastamentos</translation>
    </message>
    <message>
      <source>Deviations belong under Upper and Lower, limits of size under Max and Min.</source>
      <translation>Os afastamentos vão em Upper e Lower; as dimensões limites, em Max e Min.</translation>
    </message>
    <message>
      <source>Deviations or limits (mm)</source>
      <translation>Afastamentos ou limites (mm)</translation>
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
      <translation>Descartar alterações</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Distribuição</translation>
    </message>
    <message>
      <source>Drawn parts: {parts}. Missing: {missing}. Given twice: {twice}. Unjudged faces: {unjudged}.</source>
      <translation>Peças desenhadas: {parts}. Faltam: {missing}. Duplicadas: {twice}. Faces não avaliadas: {unjudged}.</translation>
    </message>
    <message>
      <source>Drilled together</source>
      <translation>Furação conjunta</translation>
    </message>
    <message>
      <source>Drilled together at assembly</source>
      <translation>Furados juntos na montagem</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Forçado médio</translation>
    </message>
    <message>
      <source>Each figure is for 20 °C or for service, whichever is worse. The parts are pressed at 20 °C.</source>
      <translation>Cada valor é para 20 °C ou para o serviço, o que for pior. As peças são prensadas a 20 °C.</translation>
    </message>
    <message>
      <source>Each part gets its own STEP AP242 file.</source>
      <translation>Cada peça tem seu próprio arquivo STEP AP242.</translation>
    </message>
    <message>
      <source>Each row is a subgroup, and each reading a part.</source>
      <translation>Cada linha é um subgrupo, e cada leitura uma peça.</translation>
    </message>
    <message>
      <source>Easy running</source>
      <translation>Rotativo leve</translation>
    </message>
    <message>
      <source>Edge radius, chamfer</source>
      <translation>Raio de canto, chanfro</translation>
    </message>
    <message>
      <source>Effective interference</source>
      <translation>Interferência efetiva</translation>
    </message>
    <message>
      <source>End float of {first} in {second}</source>
      <translation>Folga axial de {first} em {second}</translation>
    </message>
    <message>
      <source>End floats</source>
      <translation>Folgas axiais</translation>
    </message>
    <message>
      <source>Engaged (mm)</source>
      <translation>Encaixe (mm)</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Requisito de envelope</translation>
    </message>
    <message>
      <source>Equivalent in the other basis: {fit}, with a clearance of {minimum} to {maximum} µm.</source>
      <translation>Equivalente no outro sistema: {fit}, com folga de {minimum} a {maximum} µm.</translation>
    </message>
    <message>
      <source>Error of position, of both parts together</source>
      <translation>Erro de posição, das duas peças juntas</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erros</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}. Hints: {hints}.</source>
      <translation>Erros: {errors}. Avisos: {warnings}. Dicas: {hints}.</translation>
    </message>
    <message>
      <source>Exception: M6 over 250 up to 315 mm has its own value.</source>
      <translation>Exceção: M6 acima de 250 até 315 mm tem valor próprio.</translation>
    </message>
    <message>
      <source>Exception: over 3 up to 500 mm, N coarser than IT8 ends at the zero line.</source>
      <translation>Exceção: acima de 3 até 500 mm, N em graus mais grosseiros que IT8 termina na linha zero.</translation>
    </message>
    <message>
      <source>Expansion (µm/(m·K))</source>
      <translation>Dilatação (µm/(m·K))</translation>
    </message>
    <message>
      <source>Expected share of assemblies with interference: {share}.</source>
      <translation>Proporção esperada de montagens com interferência: {share}.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export with tolerances</source>
      <translation>Exportar com tolerâncias</translation>
    </message>
    <message>
      <source>Face at {place}</source>
      <translation>Face em {place}</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Faces</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>Fator</translation>
    </message>
    <message>
      <source>Fail. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Não atende. {method}: a folga é de {min} a {max} mm. Requisito: {required}.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Arquivo</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Arquivos</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <source>Find every shaft that sits in a hole and judge its fit; needs no selection</source>
      <translation>Encontrar cada eixo alojado em um furo e avaliar seu ajuste; não exige seleção</translation>
    </message>
    <message>
      <source>Finding mates</source>
      <translation>Busca de acoplamentos</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Ocorrências</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit advisor</source>
      <translation>Assistente de ajustes</translation>
    </message>
    <message>
      <source>Fit table</source>
      <translation>Tabela de ajustes</translation>
    </message>
    <message>
      <source>Fits inside the range: {count}.</source>
      <translation>Ajustes dentro da faixa: {count}.</translation>
    </message>
    <message>
      <source>Fits of {name}</source>
      <translation>Ajustes de {name}</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Fixe o furo ou o eixo, não ambos.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Furo fixado</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Eixo fixado</translation>
    </message>
    <message>
      <source>Float of {shaft} in {hole}</source>
      <translation>Folga de {shaft} em {hole}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Quadros</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Livre</translation>
    </message>
    <message>
      <source>FreeCAD cannot draw {name}.</source>
      <translation>O FreeCAD não consegue desenhar {name}.</translation>
    </message>
    <message>
      <source>FreeCAD cannot open {path}: {cause}</source>
      <translation>O FreeCAD não consegue abrir {path}: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD could not export {name}.</source>
      <translation>O FreeCAD não conseguiu exportar {name}.</translation>
    </message>
    <message>
      <source>FreeCAD {saved} saved this file, and {running} may number its edges differently.</source>
      <translation>Este arquivo foi salvo pelo FreeCAD {saved}, e o {running} pode numerar suas arestas de outro modo.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Atrito</translation>
    </message>
    <message>
      <source>From selection</source>
      <translation>Da seleção</translation>
    </message>
    <message>
      <source>Fundamental deviation</source>
      <translation>Afastamento fundamental</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Folga</translation>
    </message>
    <message>
      <source>Gap (mm)</source>
      <translation>Folga (mm)</translation>
    </message>
    <message>
      <source>Gaps and threads</source>
      <translation>Folgas e roscas</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Tolerâncias gerais</translation>
    </message>
    <message>
      <source>General-tolerance table</source>
      <translation>Tabela de tolerâncias gerais</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometria</translation>
    </message>
    <message>
      <source>Geometry (part 2)</source>
      <translation>Geometria (parte 2)</translation>
    </message>
    <message>
      <source>Give a reason, of at most {count} characters.</source>
      <translation>Informe um motivo, com no máximo {count} caracteres.</translation>
    </message>
    <message>
      <source>Give a type of fit or a range of clearance.</source>
      <translation>Informe um tipo de ajuste ou uma faixa de folga.</translation>
    </message>
    <message>
      <source>Give both the upper and the lower value.</source>
      <translation>Informe tanto o valor superior quanto o inferior.</translation>
    </message>
    <message>
      <source>Give either a class or deviations, not both: {text}.</source>
      <translation>Informe uma classe ou afastamentos, não ambos: {text}.</translation>
    </message>
    <message>
      <source>Give it the thread {name}, or model a clearance hole.</source>
      <translation>Atribua-lhe a rosca {name} ou modele um furo de passagem.</translation>
    </message>
    <message>
      <source>Give the deviations in {text} their signs, as in +0.2/-0.1.</source>
      <translation>Informe os sinais dos afastamentos em {text}, como em +0.2/-0.1.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), from {low:g} to {high:g}; steel has 11.5.</source>
      <translation>Informe a dilatação em µm/(m·K), de {low:g} a {high:g}; a do aço é 11.5.</translation>
    </message>
    <message>
      <source>Give the faces a tolerance first.</source>
      <translation>Atribua primeiro uma tolerância às faces.</translation>
    </message>
    <message>
      <source>Give the length after Ⓟ.</source>
      <translation>Informe o comprimento depois de Ⓟ.</translation>
    </message>
    <message>
      <source>Give the links these limits, on the drawing too, and save the chain</source>
      <translation>Atribuir estes limites aos elos, também no desenho, e salvar a cadeia</translation>
    </message>
    <message>
      <source>Give the lower value {text} its sign, + or -.</source>
      <translation>Dê ao valor inferior {text} seu sinal, + ou -.</translation>
    </message>
    <message>
      <source>Give the uncertainty {text} its unit: mm, µm or in.</source>
      <translation>Informe a unidade da incerteza {text}: mm, µm ou in.</translation>
    </message>
    <message>
      <source>Give two deviations in mm or two limits, such as +0.021/0 or 25.021/25.</source>
      <translation>Informe dois afastamentos em mm ou dois limites, como +0.021/0 ou 25.021/25.</translation>
    </message>
    <message>
      <source>Give {size} of {part} a tolerance.</source>
      <translation>Atribua uma tolerância a {size} de {part}.</translation>
    </message>
    <message>
      <source>Give {text} its unit.</source>
      <translation>Informe a unidade de {text}.</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Passa</translation>
    </message>
    <message>
      <source>Go, maximum material (mm)</source>
      <translation>Passa, máximo material (mm)</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Grau</translation>
    </message>
    <message>
      <source>Grade factor</source>
      <translation>Fator do grau</translation>
    </message>
    <message>
      <source>Green: OK. Amber: warning. Red: error. Grey: not judged. Blue: selected.</source>
      <translation>Verde: OK. Âmbar: aviso. Vermelho: erro. Cinza: não avaliado. Azul: seleção.</translation>
    </message>
    <message>
      <source>Green: given. Red: no size. Orange: no position. Violet: given twice. Grey: unjudged.</source>
      <translation>Verde: cotada. Vermelho: sem dimensão. Laranja: sem posição. Violeta: cotada duas vezes. Cinza: não avaliada.</translation>
    </message>
    <message>
      <source>Groove for {name}.</source>
      <translation>Ranhura para {name}.</translation>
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
      <translation>Grupos: {count}. Folga: de {low} a {high} µm; sem classificação, de {least} a {most} µm.</translation>
    </message>
    <message>
      <source>Half diameters count from their axes. Add a link for any run-out.</source>
      <translation>Os semidiâmetros contam a partir de suas linhas de centro. Adicione um elo para eventual batimento.</translation>
    </message>
    <message>
      <source>Heat the hole to</source>
      <translation>Aquecer o furo até</translation>
    </message>
    <message>
      <source>Heavy press</source>
      <translation>Prensado pesado</translation>
    </message>
    <message>
      <source>Hints</source>
      <translation>Dicas</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Furo</translation>
    </message>
    <message>
      <source>Hole (mm)</source>
      <translation>Furo (mm)</translation>
    </message>
    <message>
      <source>Hole and shaft have unequal tolerances, so the clearance changes from group to group.</source>
      <translation>O furo e o eixo têm tolerâncias diferentes, por isso a folga muda de um grupo para outro.</translation>
    </message>
    <message>
      <source>Hole callout</source>
      <translation>Indicação de furo</translation>
    </message>
    <message>
      <source>Hole class over shaft class</source>
      <translation>Classe do furo sobre a do eixo</translation>
    </message>
    <message>
      <source>Hole from (mm)</source>
      <translation>Furo de (mm)</translation>
    </message>
    <message>
      <source>Hole patterns</source>
      <translation>Padrões de furos</translation>
    </message>
    <message>
      <source>Hole to (mm)</source>
      <translation>Furo até (mm)</translation>
    </message>
    <message>
      <source>Hole tolerance</source>
      <translation>Tolerância do furo</translation>
    </message>
    <message>
      <source>Hole {tolerance}</source>
      <translation>Furo {tolerance}</translation>
    </message>
    <message>
      <source>Hole: {hole}. Shaft: {shaft}.</source>
      <translation>Furo: {hole}. Eixo: {shaft}.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Furos</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Alojamento</translation>
    </message>
    <message>
      <source>How far bearings may be out of line is for their maker to say.</source>
      <translation>O desalinhamento admissível dos rolamentos é informado pelo fabricante.</translation>
    </message>
    <message>
      <source>How far each stack can move between its shoulders.</source>
      <translation>Quanto cada conjunto de peças pode se mover entre seus encostos.</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Cubo</translation>
    </message>
    <message>
      <source>Hub stress, hoop</source>
      <translation>Tensão no cubo, tangencial</translation>
    </message>
    <message>
      <source>Hub stress, von Mises</source>
      <translation>Tensão no cubo, von Mises</translation>
    </message>
    <message>
      <source>Hub ⌀</source>
      <translation>⌀ do cubo</translation>
    </message>
    <message>
      <source>ISO 2768-1 has the classes f, m, c and v, not {name}.</source>
      <translation>A ISO 2768-1 tem as classes f, m, c e v, não {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has no table for {name}.</source>
      <translation>A ISO 2768-2 não tem tabela para {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-2 has the classes H, K and L, not {name}.</source>
      <translation>A ISO 2768-2 tem as classes H, K e L, não {name}.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} ends at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>A ISO 2768-{name} termina em {limit} mm; uma dimensão de {size} mm precisa de tolerância própria.</translation>
    </message>
    <message>
      <source>ISO 2768-{name} starts at {limit} mm; a size of {size} mm needs its own tolerance.</source>
      <translation>A ISO 2768-{name} começa em {limit} mm; uma dimensão de {size} mm precisa de tolerância própria.</translation>
    </message>
    <message>
      <source>ISO 286 class {name}</source>
      <translation>Classe ISO 286 {name}</translation>
    </message>
    <message>
      <source>ISO 286 classes are for diameters and widths, not for a radius. Dimension the diameter.</source>
      <translation>As classes ISO 286 são para diâmetros e larguras, não para um raio. Cote o diâmetro.</translation>
    </message>
    <message>
      <source>ISO 286 classes are for lengths. Give an angle deviations, such as ±0°30'.</source>
      <translation>As classes ISO 286 são para comprimentos. Para um ângulo, informe afastamentos, como ±0°30'.</translation>
    </message>
    <message>
      <source>ISO 286 defines none of these fits at this size.</source>
      <translation>A ISO 286 não define nenhum destes ajustes para esta dimensão.</translation>
    </message>
    <message>
      <source>ISO 286 ends at {limit} mm, but the size is {size} mm.</source>
      <translation>A ISO 286 termina em {limit} mm, mas a dimensão é {size} mm.</translation>
    </message>
    <message>
      <source>ISO 286 has no grade {grade}. The grades are 01, 0 and 1 to 18.</source>
      <translation>A ISO 286 não tem o grau {grade}. Os graus são 01, 0 e de 1 a 18.</translation>
    </message>
    <message>
      <source>ISO 286 has no letter {letter}. It has {letters}.</source>
      <translation>A ISO 286 não tem a letra {letter}. Ela tem {letters}.</translation>
    </message>
    <message>
      <source>ISO 492, Normal class. The limits of the diameters apply to their means.</source>
      <translation>ISO 492, classe Normal. Os limites dos diâmetros valem para suas médias.</translation>
    </message>
    <message>
      <source>IT4 and finer are grades for gauges. Consider a wider range, or selective assembly.</source>
      <translation>IT4 e mais finos são graus para calibradores. Considere uma faixa mais ampla ou a montagem seletiva.</translation>
    </message>
    <message>
      <source>IT{grade} is undefined at {size} mm.</source>
      <translation>IT{grade} não é definido para {size} mm.</translation>
    </message>
    <message>
      <source>Import CSV…</source>
      <translation>Importar CSV…</translation>
    </message>
    <message>
      <source>Import with tolerances</source>
      <translation>Importar com tolerâncias</translation>
    </message>
    <message>
      <source>In deep cold, metals shrink about a quarter less than this assumes; allow a margin.</source>
      <translation>Em frio intenso, os metais contraem cerca de um quarto a menos do que o suposto aqui; deixe uma margem.</translation>
    </message>
    <message>
      <source>In service</source>
      <translation>Em serviço</translation>
    </message>
    <message>
      <source>In the model the feature does not lie to datum {letter} as {name} claims. Choose another datum.</source>
      <translation>No modelo, o elemento não está em relação à referência {letter} como exige a tolerância de {name}. Escolha outra referência.</translation>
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
      <translation>Números de inspeção</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Ficha de inspeção</translation>
    </message>
    <message>
      <source>Intended: {intent}. Found: {found}.</source>
      <translation>Pretendido: {intent}. Encontrado: {found}.</translation>
    </message>
    <message>
      <source>Intended: {intent}. In service: {found}.</source>
      <translation>Pretendido: {intent}. Em serviço: {found}.</translation>
    </message>
    <message>
      <source>Intent</source>
      <translation>Intenção</translation>
    </message>
    <message>
      <source>Interference (µm)</source>
      <translation>Interferência (µm)</translation>
    </message>
    <message>
      <source>Is {text} in mm? Bare numbers are µm, so add the unit, as in 0.02mm or 0.5um.</source>
      <translation>{text} está em mm? Números sem unidade são µm, por isso acrescente a unidade, como em 0.02mm ou 0.5um.</translation>
    </message>
    <message>
      <source>It also has {text}.</source>
      <translation>Também tem {text}.</translation>
    </message>
    <message>
      <source>It assembles, with a margin of {size} mm.</source>
      <translation>Monta, com margem de {size} mm.</translation>
    </message>
    <message>
      <source>It cannot be measured.</source>
      <translation>Não é possível medir.</translation>
    </message>
    <message>
      <source>It cannot be traced to faces of the part, so what it gives may be reported as missing.</source>
      <translation>Não é possível associá-la a faces da peça, por isso o que ela indica pode constar como ausente.</translation>
    </message>
    <message>
      <source>It could not be moved to {size}.</source>
      <translation>Não foi possível levá-la a {size}.</translation>
    </message>
    <message>
      <source>It has become {size}, outside its general tolerance.</source>
      <translation>Passou a {size}, fora de sua tolerância geral.</translation>
    </message>
    <message>
      <source>It has no size.</source>
      <translation>Não tem dimensão.</translation>
    </message>
    <message>
      <source>It has no tolerance ({kind}).</source>
      <translation>Não tem tolerância ({kind}).</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>Não tem tolerância.</translation>
    </message>
    <message>
      <source>It has two tolerances that disagree.</source>
      <translation>Tem duas tolerâncias que divergem.</translation>
    </message>
    <message>
      <source>It is not certain what {name} measures.</source>
      <translation>Não se sabe ao certo o que {name} mede.</translation>
    </message>
    <message>
      <source>It is not certain which face this balloon points at.</source>
      <translation>Não se sabe ao certo para qual face este balão aponta.</translation>
    </message>
    <message>
      <source>It is not traced to faces of the part.</source>
      <translation>Não foi associada a faces da peça.</translation>
    </message>
    <message>
      <source>It is out of date.</source>
      <translation>Precisa de atualização.</translation>
    </message>
    <message>
      <source>It is taken over, so that it follows the model.</source>
      <translation>É incorporada para que acompanhe o modelo.</translation>
    </message>
    <message>
      <source>It is taken over, so that it prints right in every FreeCAD.</source>
      <translation>É incorporada para que seja impressa corretamente em qualquer FreeCAD.</translation>
    </message>
    <message>
      <source>It may be clamped.</source>
      <translation>Pode ficar preso.</translation>
    </message>
    <message>
      <source>It may be meant for other faces than {faces}.</source>
      <translation>Pode se referir a faces diferentes de {faces}.</translation>
    </message>
    <message>
      <source>It may not assemble: the margin is {size} mm.</source>
      <translation>Pode não montar: a margem é de {size} mm.</translation>
    </message>
    <message>
      <source>It measured {size}, and has jumped to another feature. Attach it again, or confirm it with Tolerance.</source>
      <translation>Media {size} e saltou para outro elemento. Associe-a de novo ou confirme-a com Tolerância.</translation>
    </message>
    <message>
      <source>It measures nothing. Attach it to its edges again, or delete it.</source>
      <translation>Não mede nada. Associe-a de novo às suas arestas ou exclua-a.</translation>
    </message>
    <message>
      <source>It was imported as text only.</source>
      <translation>Foi importada só como texto.</translation>
    </message>
    <message>
      <source>Its columns give different tolerances.</source>
      <translation>Suas colunas fornecem tolerâncias diferentes.</translation>
    </message>
    <message>
      <source>Its depth is drawn as {size}.</source>
      <translation>Sua profundidade é cotada como {size}.</translation>
    </message>
    <message>
      <source>Its dimension is on no page.</source>
      <translation>Sua cota não está em nenhuma página.</translation>
    </message>
    <message>
      <source>Its numbers are ambiguous. Add a header such as Name, Sign, Size, Upper, Lower.</source>
      <translation>Seus números são ambíguos. Adicione um cabeçalho como Name, Sign, Size, Upper, Lower.</translation>
    </message>
    <message>
      <source>Its part has no ⌀{size}. Check which edges it measures.</source>
      <translation>Sua peça não tem nenhum ⌀{size}. Verifique quais arestas a cota mede.</translation>
    </message>
    <message>
      <source>Its part is in another file. Put it on the face there, with Tolerance.</source>
      <translation>Sua peça está em outro arquivo. Coloque lá a indicação na face, com Tolerância.</translation>
    </message>
    <message>
      <source>Its partner is {name}.</source>
      <translation>Sua contrapeça é {name}.</translation>
    </message>
    <message>
      <source>Its partner needs a class first.</source>
      <translation>Sua contrapeça precisa primeiro de uma classe.</translation>
    </message>
    <message>
      <source>Its signs contradict each other.</source>
      <translation>Seus sinais se contradizem.</translation>
    </message>
    <message>
      <source>Its text gives no size.</source>
      <translation>Seu texto não indica nenhuma dimensão.</translation>
    </message>
    <message>
      <source>Its two deviations make no tolerance. Finish the edit, or enter it with Tolerance.</source>
      <translation>Seus dois afastamentos não formam uma tolerância. Conclua a edição ou informe-a com Tolerância.</translation>
    </message>
    <message>
      <source>Its type changes in service: {found}.</source>
      <translation>Seu tipo muda em serviço: {found}.</translation>
    </message>
    <message>
      <source>Its typed-over value differs from the model.</source>
      <translation>Seu valor sobrescrito difere do modelo.</translation>
    </message>
    <message>
      <source>Its value is typed over, so no tolerance could follow the model. Restore the measured value first.</source>
      <translation>Seu valor foi sobrescrito, por isso nenhuma tolerância poderia acompanhar o modelo. Restaure primeiro o valor medido.</translation>
    </message>
    <message>
      <source>Its view is empty, so it cannot be checked. Recompute, and look for a missing part or file.</source>
      <translation>Sua vista está vazia, por isso não é possível verificar. Recalcule e veja se falta uma peça ou um arquivo.</translation>
    </message>
    <message>
      <source>Its view no longer shows its face. Run Show model tolerances.</source>
      <translation>Sua vista não mostra mais sua face. Execute Mostrar tolerâncias do modelo.</translation>
    </message>
    <message>
      <source>J has a table of its own.</source>
      <translation>J tem tabela própria.</translation>
    </message>
    <message>
      <source>Judge by</source>
      <translation>Avaliar por</translation>
    </message>
    <message>
      <source>Judge by the mean</source>
      <translation>Avaliar pela média</translation>
    </message>
    <message>
      <source>Judge measured parts; select a dimension to use its limits, or nothing</source>
      <translation>Avaliar peças medidas; selecione uma cota para usar seus limites, ou nada</translation>
    </message>
    <message>
      <source>Keep callouts and tables current</source>
      <translation>Manter indicações e tabelas atualizadas</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Chavetas</translation>
    </message>
    <message>
      <source>Keyway in a hub</source>
      <translation>Rasgo de chaveta no cubo</translation>
    </message>
    <message>
      <source>Keyway in a shaft</source>
      <translation>Rasgo de chaveta no eixo</translation>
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
      <translation>LIC</translation>
    </message>
    <message>
      <source>Larger holes</source>
      <translation>Furos maiores</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Maior valor</translation>
    </message>
    <message>
      <source>Largest angle between the axes</source>
      <translation>Maior ângulo entre as linhas de centro</translation>
    </message>
    <message>
      <source>Largest difference listed as a gap</source>
      <translation>Maior diferença listada como simples folga</translation>
    </message>
    <message>
      <source>Largest offset of the axes</source>
      <translation>Maior distância entre as linhas de centro</translation>
    </message>
    <message>
      <source>Largest size difference of a fit</source>
      <translation>Maior diferença de dimensão de um ajuste</translation>
    </message>
    <message>
      <source>Least clearance (µm)</source>
      <translation>Folga mínima (µm)</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Ignorar</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ignoradas</translation>
    </message>
    <message>
      <source>Length (mm)</source>
      <translation>Comprimento (mm)</translation>
    </message>
    <message>
      <source>Length {length_mm} mm, hub ⌀{hub_mm}, shaft bore ⌀{bore_mm}, friction {friction}, safety against slip {safety}.</source>
      <translation>Comprimento {length_mm} mm, cubo ⌀{hub_mm}, furo do eixo ⌀{bore_mm}, atrito {friction}, segurança ao deslizamento {safety}.</translation>
    </message>
    <message>
      <source>Lengths are in mm.</source>
      <translation>Os comprimentos estão em mm.</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Letra</translation>
    </message>
    <message>
      <source>Light drive</source>
      <translation>Forçado leve</translation>
    </message>
    <message>
      <source>Light drive fit: a key carries the torque.</source>
      <translation>Ajuste forçado leve: uma chaveta transmite o torque.</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>Limits and fits</source>
      <translation>Limites e ajustes</translation>
    </message>
    <message>
      <source>Limits in place of deviations</source>
      <translation>Limites em vez de afastamentos</translation>
    </message>
    <message>
      <source>Limits of link {number}, {name}</source>
      <translation>Limites do elo {number}, {name}</translation>
    </message>
    <message>
      <source>Limits, fits and general tolerances</source>
      <translation>Limites, ajustes e tolerâncias gerais</translation>
    </message>
    <message>
      <source>Line {line} has a stray quotation mark or an overlong cell.</source>
      <translation>A linha {line} tem aspas soltas ou uma célula longa demais.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header. Check its commas and separators.</source>
      <translation>A linha {line} tem mais células que o cabeçalho. Verifique suas vírgulas e separadores.</translation>
    </message>
    <message>
      <source>Line {line} repeats number {number} with other data.</source>
      <translation>A linha {line} repete o número {number} com outros dados.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: write {text} like x 0.03 y -0.02.</source>
      <translation>Linha {line}, coluna {column}: escreva {text} como x 0.03 y -0.02.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} cannot be right.</source>
      <translation>Linha {line}, coluna {column}: o valor {text} não pode estar certo.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is ambiguous. Write it without a thousands separator.</source>
      <translation>Linha {line}, coluna {column}: o valor {text} é ambíguo. Escreva-o sem separador de milhares.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far from the size of {size}. Check its unit and decimal sign.</source>
      <translation>Linha {line}, coluna {column}: {text} está longe da dimensão de {size}. Verifique a unidade e o separador decimal.</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is far off. Add the exact place: x 20.03 (20).</source>
      <translation>Linha {line}, coluna {column}: {text} está muito longe. Acrescente a posição exata: x 20.03 (20).</translation>
    </message>
    <message>
      <source>Line {line}, column {column}: {text} is not a reading.</source>
      <translation>Linha {line}, coluna {column}: {text} não é uma leitura.</translation>
    </message>
    <message>
      <source>Line {line}: is {text} a part? Give it a number like the others, or delete the row.</source>
      <translation>Linha {line}: {text} é uma peça? Dê-lhe um número como às outras ou exclua a linha.</translation>
    </message>
    <message>
      <source>Line {line}: the go and no-go sizes are not the limits.</source>
      <translation>Linha {line}: as dimensões passa e não passa não são os limites.</translation>
    </message>
    <message>
      <source>Linear size</source>
      <translation>Dimensão linear</translation>
    </message>
    <message>
      <source>Lines left out as a title: {lines}.</source>
      <translation>Linhas ignoradas por serem título: {lines}.</translation>
    </message>
    <message>
      <source>Lines left out as summaries: {lines}.</source>
      <translation>Linhas ignoradas por serem resumos: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a name, each taken as a part: {lines}.</source>
      <translation>Linhas sem nome, cada uma tomada como uma peça: {lines}.</translation>
    </message>
    <message>
      <source>Lines without a reading: {lines}.</source>
      <translation>Linhas sem leitura: {lines}.</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Elo</translation>
    </message>
    <message>
      <source>Linked to</source>
      <translation>Vinculado a</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Elos</translation>
    </message>
    <message>
      <source>List every dimension's tolerance and what is wrong with the drawings; needs no selection</source>
      <translation>Listar a tolerância de cada cota e os problemas dos desenhos; não exige seleção</translation>
    </message>
    <message>
      <source>Locating fit, assumed: no joint moves here and no intent is recorded.</source>
      <translation>Ajuste de posicionamento presumido: nenhuma junta se move aqui e não há intenção registrada.</translation>
    </message>
    <message>
      <source>Loose running</source>
      <translation>Rotativo folgado</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Afast. inf.</translation>
    </message>
    <message>
      <source>Lower (µm)</source>
      <translation>Afast. inf. (µm)</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Limite inferior</translation>
    </message>
    <message>
      <source>Major diameter</source>
      <translation>Diâmetro maior</translation>
    </message>
    <message>
      <source>Makers' advice for a solid steel shaft and a steel or cast-iron housing. A light load is up to 0.05 C, a heavy one over 0.1 C.</source>
      <translation>Recomendação dos fabricantes para eixo maciço de aço e alojamento de aço ou ferro fundido. Uma carga leve vai até 0.05 C; uma pesada passa de 0.1 C.</translation>
    </message>
    <message>
      <source>Making it</source>
      <translation>Fabricação</translation>
    </message>
    <message>
      <source>Margin (mm)</source>
      <translation>Margem (mm)</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Material removal</source>
      <translation>Remoção de material</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Acoplamentos</translation>
    </message>
    <message>
      <source>Mates with {part}, {size}</source>
      <translation>Acopla com {part}, {size}</translation>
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
      <translation>Folga máxima</translation>
    </message>
    <message>
      <source>Maximum interference</source>
      <translation>Interferência máxima</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <source>Mean (mm)</source>
      <translation>Média (mm)</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Folga média</translation>
    </message>
    <message>
      <source>Mean size</source>
      <translation>Dimensão média</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Medições</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Mensagem</translation>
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
      <translation>Mín. e máx. são folgas; um valor negativo é uma interferência.</translation>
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
      <translation>Folga mínima</translation>
    </message>
    <message>
      <source>Minimum interference</source>
      <translation>Interferência mínima</translation>
    </message>
    <message>
      <source>Minor diameter</source>
      <translation>Diâmetro menor</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60 in {text}.</source>
      <translation>Os minutos e os segundos devem ser menores que 60 em {text}.</translation>
    </message>
    <message>
      <source>Model it at the nominal size, {size} mm.</source>
      <translation>Modele-o na dimensão nominal, {size} mm.</translation>
    </message>
    <message>
      <source>Model what goes into the {size} holes.</source>
      <translation>Modele o que entra nos furos de {size}.</translation>
    </message>
    <message>
      <source>Modulus (MPa)</source>
      <translation>Módulo de elasticidade (MPa)</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo needs numpy, which this Python lacks. Install freecad-iso286[numpy].</source>
      <translation>Monte Carlo precisa do numpy, que falta neste Python. Instale freecad-iso286[numpy].</translation>
    </message>
    <message>
      <source>Monte Carlo: the middle 99.73 % of {count} samples, seed {seed}; links independent, each with its own distribution, normal ones not cut off.</source>
      <translation>Monte Carlo: os 99.73 % centrais de {count} amostras, semente {seed}; elos independentes, cada um com sua distribuição, as normais sem truncamento.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <source>More than one chain joins the two: {first}, or {second}. Select the dimensions that you mean, or make the surplus one a reference.</source>
      <translation>Mais de uma cadeia une os dois elementos: {first}, ou {second}. Selecione as cotas desejadas ou torne a excedente uma cota de referência.</translation>
    </message>
    <message>
      <source>Most clearance (µm)</source>
      <translation>Folga máxima (µm)</translation>
    </message>
    <message>
      <source>Move down</source>
      <translation>Mover para baixo</translation>
    </message>
    <message>
      <source>Move up</source>
      <translation>Mover para cima</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>Nearest preferred sizes (mm)</source>
      <translation>Dimensões preferenciais mais próximas (mm)</translation>
    </message>
    <message>
      <source>Neither side has a tolerance.</source>
      <translation>Nenhum dos lados tem tolerância.</translation>
    </message>
    <message>
      <source>New callouts</source>
      <translation>Novas indicações</translation>
    </message>
    <message>
      <source>New chain</source>
      <translation>Nova cadeia</translation>
    </message>
    <message>
      <source>No chain of dimensions in {view} joins the two. Dimension what is missing.</source>
      <translation>Nenhuma cadeia de cotas em {view} une os dois elementos. Cote o que falta.</translation>
    </message>
    <message>
      <source>No class has exactly these limits. Only one marked as inside is a safe substitute.</source>
      <translation>Nenhuma classe tem exatamente estes limites. Só uma com “sim” em Dentro é uma substituta segura.</translation>
    </message>
    <message>
      <source>No class serves this as well: {reasons}</source>
      <translation>Nenhuma classe atende também a isto: {reasons}</translation>
    </message>
    <message>
      <source>No clear place was found for: {names}.</source>
      <translation>Não foi encontrado lugar livre para: {names}.</translation>
    </message>
    <message>
      <source>No column holds readings. The table has: {names}.</source>
      <translation>Nenhuma coluna contém leituras. A tabela tem: {names}.</translation>
    </message>
    <message>
      <source>No common grade meets the requirement.</source>
      <translation>Nenhum grau comum atende ao requisito.</translation>
    </message>
    <message>
      <source>No dimension gives the thread {name}. Use Hole callout.</source>
      <translation>Nenhuma cota dá a rosca {name}. Use Indicação de furo.</translation>
    </message>
    <message>
      <source>No dimension gives the {size} mm from {first} to {second}.</source>
      <translation>Nenhuma cota dá os {size} mm de {first} a {second}.</translation>
    </message>
    <message>
      <source>No dimension is missing.</source>
      <translation>Não falta nenhuma cota.</translation>
    </message>
    <message>
      <source>No dimension on this page has a tolerance class.</source>
      <translation>Nenhuma cota desta página tem classe de tolerância.</translation>
    </message>
    <message>
      <source>No dimension shows these tolerances: {names}.</source>
      <translation>Nenhuma cota mostra estas tolerâncias: {names}.</translation>
    </message>
    <message>
      <source>No drawing shows this. Run Show model tolerances.</source>
      <translation>Nenhum desenho mostra isto. Execute Mostrar tolerâncias do modelo.</translation>
    </message>
    <message>
      <source>No fit carries it without yielding. Try a longer joint, a thicker hub or a stronger material.</source>
      <translation>Nenhum ajuste o transmite sem escoar. Tente uma união mais longa, um cubo mais espesso ou um material mais resistente.</translation>
    </message>
    <message>
      <source>No fit in IT5 or coarser meets it.</source>
      <translation>Nenhum ajuste em IT5 ou mais grosseiro a atende.</translation>
    </message>
    <message>
      <source>No fit stays inside the range. These are the nearest misses.</source>
      <translation>Nenhum ajuste fica dentro da faixa. Estes são os que mais se aproximam.</translation>
    </message>
    <message>
      <source>No frame makes this pattern assemble.</source>
      <translation>Nenhum quadro permite montar este padrão.</translation>
    </message>
    <message>
      <source>No further dimension on this page measures a toleranced face.</source>
      <translation>Nenhuma outra cota desta página mede uma face com tolerância.</translation>
    </message>
    <message>
      <source>No larger holes make this pattern assemble.</source>
      <translation>Nem com furos maiores é possível montar este padrão.</translation>
    </message>
    <message>
      <source>No link is free. Mark those whose tolerance may change.</source>
      <translation>Nenhum elo está livre. Marque aqueles cuja tolerância pode mudar.</translation>
    </message>
    <message>
      <source>No mate lacks a tolerance.</source>
      <translation>Nenhum acoplamento está sem tolerância.</translation>
    </message>
    <message>
      <source>No mates found. Sizes must agree within {size} mm, and axes within {offset} mm.</source>
      <translation>Nenhum acoplamento encontrado. As dimensões devem coincidir dentro de {size} mm, e as linhas de centro, dentro de {offset} mm.</translation>
    </message>
    <message>
      <source>No number of groups meets the range: even {count} give {low} to {high} µm. Choose another fit.</source>
      <translation>Nenhum número de grupos atende à faixa: mesmo com {count} obtém-se de {low} a {high} µm. Escolha outro ajuste.</translation>
    </message>
    <message>
      <source>No one class serves all its mates. Step the diameter, or change a partner.</source>
      <translation>Nenhuma classe serve a todos os seus acoplamentos. Escalone o diâmetro ou altere uma contrapeça.</translation>
    </message>
    <message>
      <source>No page {name} has dimensions. These have: {names}.</source>
      <translation>Nenhuma página {name} tem cotas. Estas têm: {names}.</translation>
    </message>
    <message>
      <source>No parts that touch lead from {first} to {second}.</source>
      <translation>Não há peças em contato que levem de {first} a {second}.</translation>
    </message>
    <message>
      <source>No view of {part} shows both {first} and {second}.</source>
      <translation>Nenhuma vista de {part} mostra {first} e {second} ao mesmo tempo.</translation>
    </message>
    <message>
      <source>No view shows these. Add one, or a section.</source>
      <translation>Nenhuma vista os mostra. Adicione uma, ou um corte.</translation>
    </message>
    <message>
      <source>No-go</source>
      <translation>Não passa</translation>
    </message>
    <message>
      <source>No-go (mm)</source>
      <translation>Não passa (mm)</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Nominal</translation>
    </message>
    <message>
      <source>Not good</source>
      <translation>Não aprovado</translation>
    </message>
    <message>
      <source>Not judged.</source>
      <translation>Não avaliado.</translation>
    </message>
    <message>
      <source>Not measured</source>
      <translation>Não medido</translation>
    </message>
    <message>
      <source>Not understood: {count} × {name}.</source>
      <translation>Não interpretado: {count} × {name}.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Nothing says where the holes of {part} lie. Give them a position frame.</source>
      <translation>Nada indica onde ficam os furos de {part}. Atribua-lhes um quadro de posição.</translation>
    </message>
    <message>
      <source>Nothing says which is the hole, so the first selected was taken for it.</source>
      <translation>Nada indica qual é o furo, por isso a primeira cota selecionada foi tomada como tal.</translation>
    </message>
    <message>
      <source>Nothing that is selected has a tolerance of its own.</source>
      <translation>Nada do que está selecionado tem tolerância própria.</translation>
    </message>
    <message>
      <source>Nothing was exported. {reasons}</source>
      <translation>Nada foi exportado. {reasons}</translation>
    </message>
    <message>
      <source>Number the drawings' dimensions with balloons and list them for inspection; needs no selection</source>
      <translation>Numerar com balões as cotas dos desenhos e listá-las para inspeção; não exige seleção</translation>
    </message>
    <message>
      <source>Numbers above {limit} are refused.</source>
      <translation>Números acima de {limit} não são aceitos.</translation>
    </message>
    <message>
      <source>Numbers with fewer readings than their quantity: {numbers}.</source>
      <translation>Números com menos leituras que sua quantidade: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without a balloon: {numbers}.</source>
      <translation>Números sem balão: {numbers}.</translation>
    </message>
    <message>
      <source>Numbers without limits: {numbers}.</source>
      <translation>Números sem limites: {numbers}.</translation>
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
      <translation>Diferença (µm)</translation>
    </message>
    <message>
      <source>Older notes can be typed here: ±0.2, ±IT13/2, or H13, h13, ±IT13/2.</source>
      <translation>Notas antigas podem ser digitadas aqui: ±0.2, ±IT13/2, ou H13, h13, ±IT13/2.</translation>
    </message>
    <message>
      <source>Older tables round these deviations to whole micrometres.</source>
      <translation>Tabelas antigas arredondam estes afastamentos para micrômetros inteiros.</translation>
    </message>
    <message>
      <source>One limit has no middle.</source>
      <translation>Um único limite não tem ponto médio.</translation>
    </message>
    <message>
      <source>One of its datums is left out.</source>
      <translation>Uma de suas referências foi ignorada.</translation>
    </message>
    <message>
      <source>Only a length can be a link.</source>
      <translation>Só um comprimento pode ser um elo.</translation>
    </message>
    <message>
      <source>Only holes in two parts can be drilled together.</source>
      <translation>Só furos de duas peças podem ser feitos em conjunto.</translation>
    </message>
    <message>
      <source>Only parts that are not good are listed, at most {count}. The CSV file has all.</source>
      <translation>Só são listadas as peças não declaradas conformes, no máximo {count}. O arquivo CSV contém todas.</translation>
    </message>
    <message>
      <source>Only {count} parts: the indices are rough. With 95% confidence, Ppk is between {low} and {high}.</source>
      <translation>Apenas {count} peças: os índices são aproximados. Com 95% de confiança, Ppk está entre {low} e {high}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open a STEP file. Its parts go into the active document.</source>
      <translation>Abra um arquivo STEP. Suas peças vão para o documento ativo.</translation>
    </message>
    <message>
      <source>Open a document first, or try ISO 286 → Open example.</source>
      <translation>Abra primeiro um documento ou experimente ISO 286 → Abrir exemplo.</translation>
    </message>
    <message>
      <source>Open as a chain</source>
      <translation>Abrir como cadeia</translation>
    </message>
    <message>
      <source>Open bare example</source>
      <translation>Abrir exemplo básico</translation>
    </message>
    <message>
      <source>Open example</source>
      <translation>Abrir exemplo</translation>
    </message>
    <message>
      <source>Open or paste a filled inspection sheet, or the readings of one size.</source>
      <translation>Abra ou cole uma ficha de inspeção preenchida, ou um lote de leituras de uma mesma dimensão.</translation>
    </message>
    <message>
      <source>Open or paste the measured holes and shafts.</source>
      <translation>Abra ou cole os furos e eixos medidos.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Or cool the shaft to</source>
      <translation>Ou resfriar o eixo até</translation>
    </message>
    <message>
      <source>Order: {blank} Inspector: {blank} Date: {blank}</source>
      <translation>Ordem: {blank} Inspetor: {blank} Data: {blank}</translation>
    </message>
    <message>
      <source>Other deviation</source>
      <translation>Outro afastamento</translation>
    </message>
    <message>
      <source>Other dimensions give this already. Delete it, or put it in brackets.</source>
      <translation>Outras cotas já dão isto. Exclua-a ou coloque-a entre parênteses.</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Externo</translation>
    </message>
    <message>
      <source>Over 3 up to 500 mm, K, M and N up to IT8 and P to ZC up to IT7 add Δ, here {delta} µm.</source>
      <translation>Acima de 3 até 500 mm, soma-se Δ para K, M e N até IT8 e de P a ZC até IT7; aqui, {delta} µm.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Par</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs: {count}. Holes left over: {holes}. Shafts left over: {shafts}.</source>
      <translation>Pares: {count}. Furos restantes: {holes}. Eixos restantes: {shafts}.</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Peça</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Peça {number}</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Peças</translation>
    </message>
    <message>
      <source>Parts are rigid and judged two at a time. Holes that only dimensions place are taken to be square.</source>
      <translation>As peças são rígidas e avaliadas duas a duas. Furos posicionados só por cotas são considerados perpendiculares.</translation>
    </message>
    <message>
      <source>Parts to measure</source>
      <translation>Peças a medir</translation>
    </message>
    <message>
      <source>Parts: {count} ({verdicts}).</source>
      <translation>Peças: {count} ({verdicts}).</translation>
    </message>
    <message>
      <source>Pass. {method}: the gap is {min} to {max} mm. Required: {required}.</source>
      <translation>Atende. {method}: a folga é de {min} a {max} mm. Requisito: {required}.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <source>Paste cells</source>
      <translation>Colar células</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Perpendicularidade</translation>
    </message>
    <message>
      <source>Picture</source>
      <translation>Imagem</translation>
    </message>
    <message>
      <source>Pins leave too little play for holes that are drilled apart.</source>
      <translation>Os pinos deixam pouca folga para furos feitos separadamente.</translation>
    </message>
    <message>
      <source>Pitch diameter</source>
      <translation>Diâmetro de flanco</translation>
    </message>
    <message>
      <source>Place balloons</source>
      <translation>Inserir balões</translation>
    </message>
    <message>
      <source>Place diagram on sheet</source>
      <translation>Inserir diagrama na folha</translation>
    </message>
    <message>
      <source>Place on sheet</source>
      <translation>Inserir na folha</translation>
    </message>
    <message>
      <source>Placed on {page}.</source>
      <translation>Inserido em {page}.</translation>
    </message>
    <message>
      <source>Plain bars: share of variance. Hatched bars: share of worst case.</source>
      <translation>Barras lisas: parcela da variância. Barras hachuradas: parcela do pior caso.</translation>
    </message>
    <message>
      <source>Play. Each axis has its own scale.</source>
      <translation>Folga. Cada eixo tem sua própria escala.</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
      <source>Preferred fit</source>
      <translation>Ajuste preferencial</translation>
    </message>
    <message>
      <source>Press</source>
      <translation>Prensado</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Ajuste prensado</translation>
    </message>
    <message>
      <source>Press force</source>
      <translation>Força de prensagem</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Pressão</translation>
    </message>
    <message>
      <source>Print the edition year</source>
      <translation>Imprimir o ano da edição</translation>
    </message>
    <message>
      <source>Proposals</source>
      <translation>Propostas</translation>
    </message>
    <message>
      <source>Propose fits</source>
      <translation>Propor ajustes</translation>
    </message>
    <message>
      <source>Push</source>
      <translation>Aderente</translation>
    </message>
    <message>
      <source>Qty</source>
      <translation>Qtd.</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <source>RSS</source>
      <translation>RSS</translation>
    </message>
    <message>
      <source>RSS: links independent, normal and centred in their zones, with the limits at ±3σ.</source>
      <translation>RSS: elos independentes, normais e centrados em seus campos, com os limites em ±3σ.</translation>
    </message>
    <message>
      <source>Ranked by a rule of thumb for cost: coarse grades and preferred fits come first.</source>
      <translation>Ordenados por uma regra prática de custo: graus grosseiros e ajustes preferenciais vêm primeiro.</translation>
    </message>
    <message>
      <source>Read a STEP file and put its tolerances on the faces; needs no selection</source>
      <translation>Ler um arquivo STEP e colocar suas tolerâncias nas faces; não exige seleção</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Leituras</translation>
    </message>
    <message>
      <source>Readings: {count}, from {names}.</source>
      <translation>Leituras: {count}, de {names}.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Recognise bought parts and propose a tolerance for every mate that has none; needs no selection</source>
      <translation>Reconhecer as peças compradas e propor uma tolerância para cada acoplamento que não a tenha; não exige seleção</translation>
    </message>
    <message>
      <source>Record</source>
      <translation>Registrar</translation>
    </message>
    <message>
      <source>Recorded intent: {intent}.</source>
      <translation>Intenção registrada: {intent}.</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>Atualizar</translation>
    </message>
    <message>
      <source>Rejects (ppm)</source>
      <translation>Rejeições (ppm)</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Custo relativo</translation>
    </message>
    <message>
      <source>Remedy: {remedy}.</source>
      <translation>Solução: {remedy}.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>Remove balloons</source>
      <translation>Remover balões</translation>
    </message>
    <message>
      <source>Remove from the mate</source>
      <translation>Remover do acoplamento</translation>
    </message>
    <message>
      <source>Remove tolerance</source>
      <translation>Remover tolerância</translation>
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
      <translation>Substituir {names}?</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>Relatório…</translation>
    </message>
    <message>
      <source>Required gap (mm)</source>
      <translation>Folga exigida (mm)</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Reverse all signs</source>
      <translation>Inverter todos os sinais</translation>
    </message>
    <message>
      <source>Review the list, and change any row. Nothing is written until you accept.</source>
      <translation>Revise a lista e altere as linhas que quiser. Nada é gravado até você aceitar.</translation>
    </message>
    <message>
      <source>Roughness Rz (µm)</source>
      <translation>Rugosidade Rz (µm)</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Caminho</translation>
    </message>
    <message>
      <source>Row {row} is a total and was left out.</source>
      <translation>A linha {row} é um total e foi ignorada.</translation>
    </message>
    <message>
      <source>Row {row} may be the result and no link. Delete it, or name it after its part.</source>
      <translation>A linha {row} pode ser o resultado e não um elo. Exclua-a ou dê-lhe o nome de sua peça.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Linha {row}: {cause}</translation>
    </message>
    <message>
      <source>Rows with the same {column} are one subgroup.</source>
      <translation>Linhas com o mesmo valor de {column} formam um subgrupo.</translation>
    </message>
    <message>
      <source>Rows with the same {column} are repeat readings of one part.</source>
      <translation>Linhas com o mesmo valor em {column} são leituras repetidas de uma peça.</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regra</translation>
    </message>
    <message>
      <source>Run Repair.</source>
      <translation>Execute Reparar.</translation>
    </message>
    <message>
      <source>Run-out</source>
      <translation>Batimento</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Rotativo</translation>
    </message>
    <message>
      <source>Running fit: {joint} turns here.</source>
      <translation>Ajuste rotativo: {joint} gira aqui.</translation>
    </message>
    <message>
      <source>Safety against slip</source>
      <translation>Segurança ao deslizamento</translation>
    </message>
    <message>
      <source>Safety against yield</source>
      <translation>Segurança ao escoamento</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Amostras</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Salvar como</translation>
    </message>
    <message>
      <source>Save diagram…</source>
      <translation>Salvar diagrama…</translation>
    </message>
    <message>
      <source>Save or discard the changes first.</source>
      <translation>Salve ou descarte primeiro as alterações.</translation>
    </message>
    <message>
      <source>Save these changed files too: {names}.</source>
      <translation>Salve também estes arquivos alterados: {names}.</translation>
    </message>
    <message>
      <source>Save {name} first.</source>
      <translation>Salve primeiro {name}.</translation>
    </message>
    <message>
      <source>Saved {path}.</source>
      <translation>{path} foi salvo.</translation>
    </message>
    <message>
      <source>Seats</source>
      <translation>Assentos</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Select a hole's and a shaft's dimension, on any pages, to see their fit</source>
      <translation>Selecione a cota de um furo e a de um eixo, em quaisquer páginas, para ver seu ajuste</translation>
    </message>
    <message>
      <source>Select a page in the tree first.</source>
      <translation>Selecione primeiro uma página na árvore.</translation>
    </message>
    <message>
      <source>Select a page of the document that holds the chain.</source>
      <translation>Selecione uma página do documento que contém a cadeia.</translation>
    </message>
    <message>
      <source>Select a page to put a table of its classes and their deviations on it</source>
      <translation>Selecione uma página para inserir nela uma tabela de suas classes e afastamentos</translation>
    </message>
    <message>
      <source>Select a page to put the table of its ISO 2768 class on it</source>
      <translation>Selecione uma página para inserir nela a tabela de sua classe ISO 2768</translation>
    </message>
    <message>
      <source>Select a page to put the tolerances of the model's faces on its matching dimensions</source>
      <translation>Selecione uma página para colocar as tolerâncias das faces do modelo nas cotas correspondentes</translation>
    </message>
    <message>
      <source>Select a page to state its ISO 2768 class in the title block</source>
      <translation>Selecione uma página para indicar sua classe ISO 2768 na legenda</translation>
    </message>
    <message>
      <source>Select a part, then choose what it is or type its number, such as 6205.</source>
      <translation>Selecione uma peça e escolha o que ela é, ou digite seu número, como 6205.</translation>
    </message>
    <message>
      <source>Select a row first.</source>
      <translation>Selecione primeiro uma linha.</translation>
    </message>
    <message>
      <source>Select circles, dimensions or a page to write the count, thread and depth of their holes</source>
      <translation>Selecione círculos, cotas ou uma página para escrever a quantidade, a rosca e a profundidade de seus furos</translation>
    </message>
    <message>
      <source>Select circles, or two lines, in one view.</source>
      <translation>Selecione círculos, ou duas linhas, em uma mesma vista.</translation>
    </message>
    <message>
      <source>Select cylinders, or two opposed parallel planes of one part.</source>
      <translation>Selecione cilindros, ou dois planos paralelos opostos de uma mesma peça.</translation>
    </message>
    <message>
      <source>Select dimensions of one document.</source>
      <translation>Selecione cotas de um mesmo documento.</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part, then give a tolerance</source>
      <translation>Selecione cotas, um círculo ou duas linhas em uma folha, ou faces de uma peça, e atribua uma tolerância</translation>
    </message>
    <message>
      <source>Select dimensions, a circle or two lines on a sheet, or faces of a part.</source>
      <translation>Selecione cotas, um círculo ou duas linhas em uma folha, ou faces de uma peça.</translation>
    </message>
    <message>
      <source>Select faces of one part.</source>
      <translation>Selecione faces de uma mesma peça.</translation>
    </message>
    <message>
      <source>Select mates of one size.</source>
      <translation>Selecione acoplamentos de uma mesma dimensão.</translation>
    </message>
    <message>
      <source>Select one dimension, or none. For several, fill in an inspection sheet.</source>
      <translation>Selecione uma cota ou nenhuma. Para várias, preencha uma ficha de inspeção.</translation>
    </message>
    <message>
      <source>Select one part.</source>
      <translation>Selecione uma só peça.</translation>
    </message>
    <message>
      <source>Select parts or pages, or nothing, to add the dimensions, centre lines and pages that they lack</source>
      <translation>Selecione peças ou páginas, ou nada, para adicionar as cotas, linhas de centro e páginas que lhes faltam</translation>
    </message>
    <message>
      <source>Select some rows first.</source>
      <translation>Selecione primeiro algumas linhas.</translation>
    </message>
    <message>
      <source>Select the circles or the diameter dimensions of holes.</source>
      <translation>Selecione os círculos ou as cotas de diâmetro dos furos.</translation>
    </message>
    <message>
      <source>Select the dimensions or faces whose tolerance is to go.</source>
      <translation>Selecione as cotas ou faces cuja tolerância deve ser removida.</translation>
    </message>
    <message>
      <source>Select the rows of some dimensions first.</source>
      <translation>Selecione primeiro as linhas de algumas cotas.</translation>
    </message>
    <message>
      <source>Select the rows of some findings first.</source>
      <translation>Selecione primeiro as linhas de algumas ocorrências.</translation>
    </message>
    <message>
      <source>Select the rows of some mates first.</source>
      <translation>Selecione primeiro as linhas de alguns acoplamentos.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap in one view, or dimensions, or toleranced faces.</source>
      <translation>Selecione as duas arestas ou vértices de uma folga em uma vista, ou cotas, ou faces com tolerância.</translation>
    </message>
    <message>
      <source>Select the two edges or vertices of a gap, some dimensions, a stored chain, or nothing</source>
      <translation>Selecione as duas arestas ou vértices de uma folga, algumas cotas, uma cadeia salva ou nada</translation>
    </message>
    <message>
      <source>Select toleranced dimensions or faces to take their tolerance away</source>
      <translation>Selecione cotas ou faces com tolerância para removê-la</translation>
    </message>
    <message>
      <source>Select two dimensions, a hole's and a shaft's. In the tree, they can be on any pages.</source>
      <translation>Selecione duas cotas, a de um furo e a de um eixo. Na árvore, elas podem ser de quaisquer páginas.</translation>
    </message>
    <message>
      <source>Select two parallel planes, or cylinders whose axes lie apart.</source>
      <translation>Selecione dois planos paralelos, ou cilindros com linhas de centro afastadas.</translation>
    </message>
    <message>
      <source>Select two straight edges, circles or vertices of one view.</source>
      <translation>Selecione duas arestas retas, círculos ou vértices de uma mesma vista.</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <translation>Montagem seletiva</translation>
    </message>
    <message>
      <source>Several columns are headed {name}. Give the position of one.</source>
      <translation>Várias colunas têm o cabeçalho {name}. Informe a posição de uma.</translation>
    </message>
    <message>
      <source>Several columns could hold the readings: {names}. Choose among them.</source>
      <translation>Várias colunas podem conter as leituras: {names}. Escolha entre elas.</translation>
    </message>
    <message>
      <source>Several dimensions are labelled {name}. Use the name of one.</source>
      <translation>Várias cotas têm o rótulo {name}. Use o nome de uma delas.</translation>
    </message>
    <message>
      <source>Several routes join the two faces. Pick one.</source>
      <translation>Vários caminhos unem as duas faces. Escolha um.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Gravidade</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Eixo</translation>
    </message>
    <message>
      <source>Shaft (mm)</source>
      <translation>Eixo (mm)</translation>
    </message>
    <message>
      <source>Shaft bore ⌀</source>
      <translation>⌀ interno do eixo</translation>
    </message>
    <message>
      <source>Shaft from (mm)</source>
      <translation>Eixo de (mm)</translation>
    </message>
    <message>
      <source>Shaft stress, von Mises</source>
      <translation>Tensão no eixo, von Mises</translation>
    </message>
    <message>
      <source>Shaft to (mm)</source>
      <translation>Eixo até (mm)</translation>
    </message>
    <message>
      <source>Shaft tolerance</source>
      <translation>Tolerância do eixo</translation>
    </message>
    <message>
      <source>Shaft {tolerance}</source>
      <translation>Eixo {tolerance}</translation>
    </message>
    <message>
      <source>Shafts</source>
      <translation>Eixos</translation>
    </message>
    <message>
      <source>Share of variance</source>
      <translation>Parcela da variância</translation>
    </message>
    <message>
      <source>Share of worst case</source>
      <translation>Parcela do pior caso</translation>
    </message>
    <message>
      <source>Show model tolerances</source>
      <translation>Mostrar tolerâncias do modelo</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Sinal</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Dimensão</translation>
    </message>
    <message>
      <source>Size (mm)</source>
      <translation>Dimensão (mm)</translation>
    </message>
    <message>
      <source>Size groups</source>
      <translation>Grupos dimensionais</translation>
    </message>
    <message>
      <source>Size step</source>
      <translation>Faixa de dimensões</translation>
    </message>
    <message>
      <source>Sizes (part 1)</source>
      <translation>Dimensões (parte 1)</translation>
    </message>
    <message>
      <source>Sizes are shown to 0.1 µm.</source>
      <translation>As dimensões são mostradas com resolução de 0.1 µm.</translation>
    </message>
    <message>
      <source>Sizes at the middle of their zones, for CAM</source>
      <translation>Dimensões no meio do campo, para CAM</translation>
    </message>
    <message>
      <source>Slanted face</source>
      <translation>Face inclinada</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Deslizante</translation>
    </message>
    <message>
      <source>Slot {size}</source>
      <translation>Rasgo {size}</translation>
    </message>
    <message>
      <source>Slots are left to you.</source>
      <translation>Cabe a você avaliar os furos oblongos.</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Menor valor</translation>
    </message>
    <message>
      <source>Some printed shaft tables give ef as −25 here; −28 agrees with EF and with the formula.</source>
      <translation>Algumas tabelas impressas de eixos dão aqui −25 para ef; −28 concorda com EF e com a fórmula.</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Origem</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Variação</translation>
    </message>
    <message>
      <source>Split a fit into size groups, or pair measured holes and shafts; needs no selection</source>
      <translation>Dividir um ajuste em grupos dimensionais, ou parear furos e eixos medidos; não exige seleção</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <source>Stacked pair</source>
      <translation>Par empilhado</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desvio padrão</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>State the required gap first.</source>
      <translation>Informe primeiro a folga exigida.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estatísticas</translation>
    </message>
    <message>
      <source>Store with the mate</source>
      <translation>Salvar no acoplamento</translation>
    </message>
    <message>
      <source>Straightness, flatness</source>
      <translation>Retitude, planeza</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Subtrair</translation>
    </message>
    <message>
      <source>Surface texture</source>
      <translation>Textura superficial</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Simetria</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>Table value</source>
      <translation>Valor de tabela</translation>
    </message>
    <message>
      <source>Take over hand-typed tolerances and mend stale or wrongly printed ones; needs no selection</source>
      <translation>Incorporar tolerâncias digitadas à mão e corrigir as desatualizadas ou mal impressas; não exige seleção</translation>
    </message>
    <message>
      <source>Take {least} to {most} samples.</source>
      <translation>Use de {least} a {most} amostras.</translation>
    </message>
    <message>
      <source>Taken for</source>
      <translation>Reconhecida como</translation>
    </message>
    <message>
      <source>Temperature (°C)</source>
      <translation>Temperatura (°C)</translation>
    </message>
    <message>
      <source>The ISO 286 data of {name} is damaged. Enter it again.</source>
      <translation>Os dados ISO 286 de {name} estão danificados. Informe-os de novo.</translation>
    </message>
    <message>
      <source>The Tolerance panel has been closed.</source>
      <translation>O painel Tolerância foi fechado.</translation>
    </message>
    <message>
      <source>The assembly check has been closed.</source>
      <translation>A verificação da montagem foi fechada.</translation>
    </message>
    <message>
      <source>The assembly is large. Check assembly shows its mates.</source>
      <translation>A montagem é grande. Verificar montagem mostra seus acoplamentos.</translation>
    </message>
    <message>
      <source>The class and the printed deviations disagree.</source>
      <translation>A classe e os afastamentos impressos não coincidem.</translation>
    </message>
    <message>
      <source>The class {name} contradicts the choice of hole or shaft.</source>
      <translation>A classe {name} contradiz a escolha de furo ou eixo.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} mean the same.</source>
      <translation>As colunas {first} e {second} significam o mesmo.</translation>
    </message>
    <message>
      <source>The datum of a run-out takes no Ⓜ or Ⓛ.</source>
      <translation>A referência de um batimento não leva Ⓜ nem Ⓛ.</translation>
    </message>
    <message>
      <source>The diagram is on {page}.</source>
      <translation>O diagrama está em {page}.</translation>
    </message>
    <message>
      <source>The dimension is broken or not drawn yet. Repair its references first.</source>
      <translation>A cota está quebrada ou ainda não foi desenhada. Repare primeiro suas referências.</translation>
    </message>
    <message>
      <source>The document already holds an object {name} that FreeCAD cannot load.</source>
      <translation>O documento já contém um objeto {name} que o FreeCAD não consegue carregar.</translation>
    </message>
    <message>
      <source>The document has no solid part to draw.</source>
      <translation>O documento não tem nenhuma peça sólida para desenhar.</translation>
    </message>
    <message>
      <source>The drawing has changed meanwhile. Look at the new list.</source>
      <translation>O desenho mudou nesse meio-tempo. Veja a nova lista.</translation>
    </message>
    <message>
      <source>The drawing says {drawn}, but the model says {modelled} ({name}). Make them agree.</source>
      <translation>O desenho indica {drawn}, mas o modelo indica {modelled} ({name}). Faça-os coincidir.</translation>
    </message>
    <message>
      <source>The drawings have no dimensions to inspect.</source>
      <translation>Os desenhos não têm cotas a inspecionar.</translation>
    </message>
    <message>
      <source>The existing note</source>
      <translation>A nota existente</translation>
    </message>
    <message>
      <source>The face of {name} is lost. Delete {name} and tolerance the face again.</source>
      <translation>A face de {name} foi perdida. Exclua o objeto {name} e atribua de novo a tolerância à face.</translation>
    </message>
    <message>
      <source>The fasteners are taken to be at most {size}.</source>
      <translation>Presume-se que os fixadores medem no máximo {size}.</translation>
    </message>
    <message>
      <source>The feature is datum {letter} itself. Refer to another.</source>
      <translation>O elemento é a própria referência {letter}. Use outra.</translation>
    </message>
    <message>
      <source>The file cannot be read in the encoding {name}.</source>
      <translation>O arquivo não pode ser lido na codificação {name}.</translation>
    </message>
    <message>
      <source>The file gives it no value.</source>
      <translation>O arquivo não lhe dá nenhum valor.</translation>
    </message>
    <message>
      <source>The file says {text}, but its model measures {size}.</source>
      <translation>O arquivo indica {text}, mas seu modelo mede {size}.</translation>
    </message>
    <message>
      <source>The fit rests on the general tolerance {note}.</source>
      <translation>O ajuste se baseia na tolerância geral {note}.</translation>
    </message>
    <message>
      <source>The format rounds the deviation {value} to {printed}.</source>
      <translation>O formato arredonda o afastamento {value} para {printed}.</translation>
    </message>
    <message>
      <source>The format rounds the size {value} to {printed}, which moves its limits. Give it more decimals.</source>
      <translation>O formato arredonda a dimensão {value} para {printed}, o que desloca seus limites. Dê-lhe mais casas decimais.</translation>
    </message>
    <message>
      <source>The frame names datum {letter} twice.</source>
      <translation>O quadro cita duas vezes a referência {letter}.</translation>
    </message>
    <message>
      <source>The frames of {part} have different datums.</source>
      <translation>Os quadros de {part} têm referências diferentes.</translation>
    </message>
    <message>
      <source>The gap is drawn as 0, so the longest dimension was taken to enclose the others.</source>
      <translation>A folga está desenhada como 0, por isso considerou-se que a cota mais longa abrange as demais.</translation>
    </message>
    <message>
      <source>The groove is {found}, but {name} has {standard} at ⌀{size}.</source>
      <translation>A ranhura mede {found}, mas {name} dá {standard} para ⌀{size}.</translation>
    </message>
    <message>
      <source>The hole has no tolerance.</source>
      <translation>O furo não tem tolerância.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter.</source>
      <translation>O furo é simétrico ao eixo de mesma letra.</translation>
    </message>
    <message>
      <source>The hole mirrors the shaft of the same letter; no Δ applies at this size and grade.</source>
      <translation>O furo é simétrico ao eixo de mesma letra; não se aplica Δ nesta dimensão e neste grau.</translation>
    </message>
    <message>
      <source>The holes of {part} have no parameter of their own. Make them {size} by hand.</source>
      <translation>Os furos de {part} não têm parâmetro próprio. Altere-os para {size} à mão.</translation>
    </message>
    <message>
      <source>The hub yields.</source>
      <translation>O cubo escoa.</translation>
    </message>
    <message>
      <source>The hub's outside diameter must be greater than the size, {size} mm.</source>
      <translation>O diâmetro externo do cubo deve ser maior que a dimensão, {size} mm.</translation>
    </message>
    <message>
      <source>The instrument is too coarse: a tolerance of {width} {unit} needs an uncertainty of at most {most} {unit}.</source>
      <translation>O instrumento é impreciso demais: uma tolerância de {width} {unit} exige uma incerteza de no máximo {most} {unit}.</translation>
    </message>
    <message>
      <source>The keyway is {found} (width × depth), but DIN 6885 has {width} × {depth} at ⌀{size}.</source>
      <translation>O rasgo de chaveta mede {found} (largura × profundidade), mas a DIN 6885 dá {width} × {depth} para ⌀{size}.</translation>
    </message>
    <message>
      <source>The legs of this angle cannot be measured.</source>
      <translation>Não é possível medir os lados deste ângulo.</translation>
    </message>
    <message>
      <source>The limits of {name} are not known.</source>
      <translation>Os limites de {name} não são conhecidos.</translation>
    </message>
    <message>
      <source>The limits {limits} are not near the size {size}.</source>
      <translation>Os limites {limits} não estão próximos da dimensão {size}.</translation>
    </message>
    <message>
      <source>The list is sorted or the process drifts, so Cp and Cpk are too high. Go by Pp and Ppk.</source>
      <translation>A lista está ordenada ou o processo tem deriva, por isso Cp e Cpk estão altos demais. Guie-se por Pp e Ppk.</translation>
    </message>
    <message>
      <source>The loosest pair does not carry {torque} N·m.</source>
      <translation>O par mais folgado não transmite {torque} N·m.</translation>
    </message>
    <message>
      <source>The loosest pair has no interference left, and carries nothing.</source>
      <translation>O par mais folgado fica sem interferência e não transmite nada.</translation>
    </message>
    <message>
      <source>The lower limit would not be above 0. Deviations are in {unit}.</source>
      <translation>O limite inferior não seria maior que 0. Os afastamentos estão em {unit}.</translation>
    </message>
    <message>
      <source>The makers' tables end below this size.</source>
      <translation>As tabelas dos fabricantes não chegam a esta dimensão.</translation>
    </message>
    <message>
      <source>The margin is the clearance left round the tightest fastener in the worst case. 0 assembles.</source>
      <translation>A margem é a folga que resta em torno do fixador mais justo no pior caso. Com 0, monta.</translation>
    </message>
    <message>
      <source>The measurement uncertainty cannot be negative.</source>
      <translation>A incerteza de medição não pode ser negativa.</translation>
    </message>
    <message>
      <source>The minimum clearance must be less than the maximum.</source>
      <translation>A folga mínima deve ser menor que a máxima.</translation>
    </message>
    <message>
      <source>The minimum, {minimum} µm, is above the maximum, {maximum} µm.</source>
      <translation>O mínimo, {minimum} µm, é maior que o máximo, {maximum} µm.</translation>
    </message>
    <message>
      <source>The model has changed in the meantime. Start again.</source>
      <translation>O modelo mudou nesse meio-tempo. Comece de novo.</translation>
    </message>
    <message>
      <source>The model has the thread {name} here. Use Hole callout, or change the model.</source>
      <translation>O modelo tem aqui a rosca {name}. Use Indicação de furo ou altere o modelo.</translation>
    </message>
    <message>
      <source>The model taps {name} here. Change its Hole feature first.</source>
      <translation>O modelo tem aqui a rosca {name}. Altere primeiro sua operação Furo.</translation>
    </message>
    <message>
      <source>The nominal sizes differ: hole {hole} mm, shaft {shaft} mm.</source>
      <translation>As dimensões nominais diferem: furo {hole} mm, eixo {shaft} mm.</translation>
    </message>
    <message>
      <source>The note {note} does not cover angles.</source>
      <translation>A nota {note} não abrange ângulos.</translation>
    </message>
    <message>
      <source>The note {note} does not cover lengths.</source>
      <translation>A nota {note} não abrange comprimentos.</translation>
    </message>
    <message>
      <source>The note {note} does not cover {size}.</source>
      <translation>A nota {note} não abrange {size}.</translation>
    </message>
    <message>
      <source>The note {note} goes by the decimals that a dimension prints.</source>
      <translation>A nota {note} depende das casas decimais que uma cota imprime.</translation>
    </message>
    <message>
      <source>The number of groups must be from 1 to {most}.</source>
      <translation>O número de grupos deve ser de 1 a {most}.</translation>
    </message>
    <message>
      <source>The other links vary by {used} mm, which leaves nothing of the {allowed} mm allowed.</source>
      <translation>Os outros elos variam {used} mm, e nada sobra da margem permitida de {allowed} mm.</translation>
    </message>
    <message>
      <source>The page is not drawn, so its tolerances were not read. Switch Keep Updated on.</source>
      <translation>A página não está desenhada, por isso suas tolerâncias não foram lidas. Ative Keep Updated (manter atualizada).</translation>
    </message>
    <message>
      <source>The page is not kept updated, so it may differ from the model. Switch Keep Updated on.</source>
      <translation>A página não é mantida atualizada, por isso pode diferir do modelo. Ative Keep Updated (manter atualizada).</translation>
    </message>
    <message>
      <source>The page states no general tolerance.</source>
      <translation>A página não indica tolerância geral.</translation>
    </message>
    <message>
      <source>The page states no general tolerance. Add one with General tolerances.</source>
      <translation>A página não indica tolerância geral. Adicione uma com Tolerâncias gerais.</translation>
    </message>
    <message>
      <source>The page states {notes}. Keep one, with General tolerances.</source>
      <translation>A página indica {notes}. Mantenha uma só nota, com Tolerâncias gerais.</translation>
    </message>
    <message>
      <source>The part has changed. Close this panel, and select its faces again.</source>
      <translation>A peça mudou. Feche este painel e selecione suas faces de novo.</translation>
    </message>
    <message>
      <source>The part has only {count} of these.</source>
      <translation>A peça tem só {count} destes.</translation>
    </message>
    <message>
      <source>The part now has other features like these. Tolerance the whole pattern again.</source>
      <translation>A peça agora tem outros elementos como estes. Atribua de novo a tolerância a todo o padrão.</translation>
    </message>
    <message>
      <source>The parts no longer lead from one face to the other. Pick the faces again.</source>
      <translation>As peças não levam mais de uma face à outra. Escolha as faces de novo.</translation>
    </message>
    <message>
      <source>The printed deviations are those of another size.</source>
      <translation>Os afastamentos impressos são os de outra dimensão.</translation>
    </message>
    <message>
      <source>The required minimum must be below the maximum.</source>
      <translation>O mínimo exigido deve ser menor que o máximo.</translation>
    </message>
    <message>
      <source>The seed is a whole number from 0 to {most}.</source>
      <translation>A semente é um número inteiro de 0 a {most}.</translation>
    </message>
    <message>
      <source>The shaft has no tolerance.</source>
      <translation>O eixo não tem tolerância.</translation>
    </message>
    <message>
      <source>The shaft is modelled {size} mm larger than its hole.</source>
      <translation>O eixo está modelado {size} mm maior que seu furo.</translation>
    </message>
    <message>
      <source>The shaft is taken to be straight.</source>
      <translation>Presume-se que o eixo é reto.</translation>
    </message>
    <message>
      <source>The shaft yields.</source>
      <translation>O eixo escoa.</translation>
    </message>
    <message>
      <source>The shaft's bore must be less than the size, {size} mm.</source>
      <translation>O furo do eixo deve ser menor que a dimensão, {size} mm.</translation>
    </message>
    <message>
      <source>The share is an estimate from {count} pairs of parts: sizes and positions independent, normal and centred, with their limits at ±3σ.</source>
      <translation>A proporção é estimada com {count} pares de peças: dimensões e posições independentes, normais e centradas, com seus limites em ±3σ.</translation>
    </message>
    <message>
      <source>The sheet differs from the drawing at these numbers: {numbers}.</source>
      <translation>A ficha difere do desenho nestes números: {numbers}.</translation>
    </message>
    <message>
      <source>The sheet is out of date; it should read {text}. Run Repair.</source>
      <translation>A folha está desatualizada; deveria indicar {text}. Execute Reparar.</translation>
    </message>
    <message>
      <source>The sheet says {text}, but the model measures {size}. Correct one of them.</source>
      <translation>A folha indica {text}, mas o modelo mede {size}. Corrija um dos dois.</translation>
    </message>
    <message>
      <source>The size must be greater than 0.</source>
      <translation>A dimensão deve ser maior que 0.</translation>
    </message>
    <message>
      <source>The sizes differ from the model by 25.4 times: the file names a wrong unit for its tolerances.</source>
      <translation>As dimensões diferem do modelo por um fator de 25.4: o arquivo indica uma unidade errada para suas tolerâncias.</translation>
    </message>
    <message>
      <source>The smallest hole, {hole}, does not clear the largest fastener, {fastener}.</source>
      <translation>O menor furo, {hole}, não deixa folga para o maior fixador, {fastener}.</translation>
    </message>
    <message>
      <source>The table holds no readings.</source>
      <translation>A tabela não contém leituras.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {size} MB, {lines} lines, {columns} columns and {cells} cells.</source>
      <translation>A tabela é grande demais: os limites são {size} MB, {lines} linhas, {columns} colunas e {cells} células.</translation>
    </message>
    <message>
      <source>The table of {name} has no size {size}.</source>
      <translation>A tabela de {name} não tem a dimensão {size}.</translation>
    </message>
    <message>
      <source>The table's own verdict differs for: {names}.</source>
      <translation>O parecer da própria tabela difere em: {names}.</translation>
    </message>
    <message>
      <source>The tables of ISO 965-1 have no {name}.</source>
      <translation>As tabelas da ISO 965-1 não incluem {name}.</translation>
    </message>
    <message>
      <source>The temperatures are removed.</source>
      <translation>As temperaturas foram removidas.</translation>
    </message>
    <message>
      <source>The temperatures are stored.</source>
      <translation>As temperaturas foram salvas.</translation>
    </message>
    <message>
      <source>The tightest pair leaves the elastic range, where these figures do not hold.</source>
      <translation>O par mais apertado sai do regime elástico; fora dele estes valores não valem.</translation>
    </message>
    <message>
      <source>The title block has no field {name}.</source>
      <translation>A legenda não tem o campo {name}.</translation>
    </message>
    <message>
      <source>The tolerance chain of this picture was deleted.</source>
      <translation>A cadeia de cotas desta imagem foi excluída.</translation>
    </message>
    <message>
      <source>The tolerance is for size {typed}, but the size is {size}.</source>
      <translation>A tolerância é para a dimensão {typed}, mas a dimensão é {size}.</translation>
    </message>
    <message>
      <source>The torque needs an interference of {least} µm, and the parts stay elastic up to {most} µm.</source>
      <translation>O torque exige uma interferência de {least} µm, e as peças permanecem elásticas até {most} µm.</translation>
    </message>
    <message>
      <source>The two edges are not parallel.</source>
      <translation>As duas arestas não são paralelas.</translation>
    </message>
    <message>
      <source>The two faces lie on each other, and no other route joins them.</source>
      <translation>As duas faces se apoiam uma na outra, e nenhum outro caminho as une.</translation>
    </message>
    <message>
      <source>The two limits in {text} are equal, which leaves no tolerance.</source>
      <translation>Os dois limites em {text} são iguais, o que não deixa tolerância.</translation>
    </message>
    <message>
      <source>The type changes: {before} at 20 °C, {after} in service.</source>
      <translation>O tipo muda: {before} a 20 °C, {after} em serviço.</translation>
    </message>
    <message>
      <source>The upper deviation comes first, but {upper} is below {lower}.</source>
      <translation>O afastamento superior vem primeiro, mas {upper} é menor que {lower}.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower.</source>
      <translation>O afastamento superior é menor que o inferior.</translation>
    </message>
    <message>
      <source>The upper deviation is below the lower. Swap them or correct a sign.</source>
      <translation>O afastamento superior é menor que o inferior. Troque-os ou corrija um sinal.</translation>
    </message>
    <message>
      <source>The upper value must be above the lower. Check their signs.</source>
      <translation>O valor superior deve ser maior que o inferior. Verifique os sinais.</translation>
    </message>
    <message>
      <source>The values of {note} are not known here.</source>
      <translation>Os valores de {note} não são conhecidos aqui.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true angle is {size}°.</source>
      <translation>A vista o mostra distorcido; seu ângulo real é {size}°.</translation>
    </message>
    <message>
      <source>The view shows it foreshortened; its true length is {size} mm.</source>
      <translation>A vista a mostra encurtada; sua verdadeira grandeza é {size} mm.</translation>
    </message>
    <message>
      <source>The widest position frames with which the parts assemble, where they need any.</source>
      <translation>Os quadros de posição mais amplos com que as peças montam, onde forem necessários.</translation>
    </message>
    <message>
      <source>The width is that of the open bearing. This one may be wider.</source>
      <translation>A largura é a do rolamento aberto. Este pode ser mais largo.</translation>
    </message>
    <message>
      <source>The zone is symmetric about the zero line.</source>
      <translation>O campo é simétrico em relação à linha zero.</translation>
    </message>
    <message>
      <source>Theoretically exact</source>
      <translation>Teoricamente exata</translation>
    </message>
    <message>
      <source>There is no column {name}. The table has: {names}.</source>
      <translation>A coluna {name} não existe. A tabela tem: {names}.</translation>
    </message>
    <message>
      <source>There is no datum {letter}. Put it on a face first.</source>
      <translation>A referência {letter} não existe. Coloque-a primeiro em uma face.</translation>
    </message>
    <message>
      <source>There is no dimension {name}. The document has: {names}.</source>
      <translation>A cota {name} não existe. O documento tem: {names}.</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>O arquivo {path} não existe.</translation>
    </message>
    <message>
      <source>There is no groove for {name}.</source>
      <translation>Não há ranhura para {name}.</translation>
    </message>
    <message>
      <source>There is no single object {name}.</source>
      <translation>Não há um objeto único chamado {name}.</translation>
    </message>
    <message>
      <source>There is no thread {text}. There is {examples}.</source>
      <translation>A rosca {text} não existe. Há {examples}.</translation>
    </message>
    <message>
      <source>There is nothing that Repair could mend.</source>
      <translation>Não há nada que Reparar possa corrigir.</translation>
    </message>
    <message>
      <source>These classes have exactly the given limits.</source>
      <translation>Estas classes têm exatamente os limites informados.</translation>
    </message>
    <message>
      <source>These columns state another size or other limits: {names}.</source>
      <translation>Estas colunas indicam outra dimensão ou outros limites: {names}.</translation>
    </message>
    <message>
      <source>This FreeCAD prints {value} as {printed}, in {unit} with no unit.</source>
      <translation>Este FreeCAD imprime {value} como {printed}, em {unit} sem indicar a unidade.</translation>
    </message>
    <message>
      <source>This assumes normally distributed sizes, centred in their zones, with each tolerance equal to 6 σ.</source>
      <translation>Supõem-se dimensões com distribuição normal, centradas em seus campos, com cada tolerância igual a 6 σ.</translation>
    </message>
    <message>
      <source>This document has no drawing. Insert a page with TechDraw first.</source>
      <translation>Este documento não tem desenho. Insira primeiro uma página com o TechDraw.</translation>
    </message>
    <message>
      <source>This equals the general tolerance, so it can be left out.</source>
      <translation>É igual à tolerância geral, por isso pode ser omitida.</translation>
    </message>
    <message>
      <source>This hole callout measures no hole. Attach it to its edge again, or delete it.</source>
      <translation>Esta indicação de furo não mede nenhum furo. Associe-a de novo à sua aresta ou exclua-a.</translation>
    </message>
    <message>
      <source>This is datum {letter}, and frames refer to it.</source>
      <translation>Esta é a referência {letter}, e há quadros que a usam.</translation>
    </message>
    <message>
      <source>This is how far {first} reaches beyond {second}, not a gap between them.</source>
      <translation>Isto é o quanto {first} ultrapassa {second}, não uma folga entre eles.</translation>
    </message>
    <message>
      <source>This is no inspection sheet. For the readings of one size, give the size and its tolerance.</source>
      <translation>Isto não é uma ficha de inspeção. Para um lote de leituras, informe a dimensão e sua tolerância.</translation>
    </message>
    <message>
      <source>This is no text file. Save the table as CSV.</source>
      <translation>Este não é um arquivo de texto. Salve a tabela como CSV.</translation>
    </message>
    <message>
      <source>This is too rough for a size tolerance of {width} µm. About {name} {value} would suit it.</source>
      <translation>É rugoso demais para uma tolerância dimensional de {width} µm. Cerca de {name} {value} seria adequado.</translation>
    </message>
    <message>
      <source>This page states {note}, others {other}. Make them agree, unless that is meant.</source>
      <translation>Esta página indica {note}; outras, {other}. Faça-as coincidir, a menos que seja intencional.</translation>
    </message>
    <message>
      <source>This part is</source>
      <translation>Esta peça é</translation>
    </message>
    <message>
      <source>This row can only be accepted or left out.</source>
      <translation>Esta linha só pode ser aceita ou ignorada.</translation>
    </message>
    <message>
      <source>This table or picture is out of date. Run Repair.</source>
      <translation>Esta tabela ou imagem está desatualizada. Execute Reparar.</translation>
    </message>
    <message>
      <source>Thread gauge {name}</source>
      <translation>Calibrador de rosca {name}</translation>
    </message>
    <message>
      <source>Thread {name}</source>
      <translation>Rosca {name}</translation>
    </message>
    <message>
      <source>Thread {name}, pitch {pitch} mm</source>
      <translation>Rosca {name}, passo {pitch} mm</translation>
    </message>
    <message>
      <source>Tick the parts to export.</source>
      <translation>Marque as peças a exportar.</translation>
    </message>
    <message>
      <source>Tight</source>
      <translation>Forçado duro</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerância</translation>
    </message>
    <message>
      <source>Tolerance chain</source>
      <translation>Cadeia de cotas</translation>
    </message>
    <message>
      <source>Tolerance unit</source>
      <translation>Unidade de tolerância</translation>
    </message>
    <message>
      <source>Tolerances on the model: {count}.</source>
      <translation>Tolerâncias no modelo: {count}.</translation>
    </message>
    <message>
      <source>Too loose (µm)</source>
      <translation>Folgado demais (µm)</translation>
    </message>
    <message>
      <source>Too tight (µm)</source>
      <translation>Apertado demais (µm)</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Torque</translation>
    </message>
    <message>
      <source>Torque (N·m)</source>
      <translation>Torque (N·m)</translation>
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
      <translation>Digite uma dimensão com sua tolerância, como 35 j6 ou 20 +0/-0.1.</translation>
    </message>
    <message>
      <source>Type a tolerance, such as H7, H7/g6, ±0.1 or +0.2/0.</source>
      <translation>Digite uma tolerância, como H7, H7/g6, ±0.1 ou +0.2/0.</translation>
    </message>
    <message>
      <source>Type the first link, or select on the drawing and press From selection.</source>
      <translation>Digite o primeiro elo, ou selecione no desenho e pressione Da seleção.</translation>
    </message>
    <message>
      <source>Type the least and the most that you can accept.</source>
      <translation>Digite o mínimo e o máximo que você pode aceitar.</translation>
    </message>
    <message>
      <source>Type the range of clearance. An interference is negative.</source>
      <translation>Digite a faixa de folga. Uma interferência é negativa.</translation>
    </message>
    <message>
      <source>Type the size with its tolerance, such as 20 h11.</source>
      <translation>Digite a dimensão com sua tolerância, como 20 h11.</translation>
    </message>
    <message>
      <source>Typical for: {uses}.</source>
      <translation>Usos típicos: {uses}.</translation>
    </message>
    <message>
      <source>UCL</source>
      <translation>LSC</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incerteza</translation>
    </message>
    <message>
      <source>Under Press fit, type the joint's length and the hub's outside diameter.</source>
      <translation>Em Ajuste prensado, digite o comprimento da união e o diâmetro externo do cubo.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <source>Unjudged faces: {count}.</source>
      <translation>Faces não avaliadas: {count}.</translation>
    </message>
    <message>
      <source>Updating</source>
      <translation>Atualização</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Afast. sup.</translation>
    </message>
    <message>
      <source>Upper (µm)</source>
      <translation>Afast. sup. (µm)</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Limite superior</translation>
    </message>
    <message>
      <source>Use this fit</source>
      <translation>Usar este ajuste</translation>
    </message>
    <message>
      <source>Usual processes</source>
      <translation>Processos usuais</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>What is meant</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>What it was linked to is deleted, or in a file that is not open.</source>
      <translation>O objeto vinculado foi excluído ou está em um arquivo que não está aberto.</translation>
    </message>
    <message>
      <source>What {name} links to is missing, so the check is incomplete.</source>
      <translation>Falta o objeto ao qual {name} aponta, por isso a verificação está incompleta.</translation>
    </message>
    <message>
      <source>What {name} links to is missing.</source>
      <translation>Falta o objeto ao qual {name} aponta.</translation>
    </message>
    <message>
      <source>When this is off, a change of size leaves old deviations on the sheet until you run Repair.</source>
      <translation>Se isto estiver desativado, uma mudança de dimensão deixa os afastamentos antigos na folha até você executar Reparar.</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largura</translation>
    </message>
    <message>
      <source>Width of a parallel key (DIN 6885).</source>
      <translation>Largura de uma chaveta paralela (DIN 6885).</translation>
    </message>
    <message>
      <source>Width {size}</source>
      <translation>Largura {size}</translation>
    </message>
    <message>
      <source>With fewer than {count} parts, the indices are rough.</source>
      <translation>Com menos de {count} peças, os índices são aproximados.</translation>
    </message>
    <message>
      <source>With interference</source>
      <translation>Com interferência</translation>
    </message>
    <message>
      <source>With the other part at 20 °C, the tightest pair then has {play} µm of play (1 µm for each mm of size).</source>
      <translation>Com a outra peça a 20 °C, o par mais apertado fica então com {play} µm de folga (1 µm para cada mm de dimensão).</translation>
    </message>
    <message>
      <source>With the zone of {name} moved: IT{grade}</source>
      <translation>Com o campo de {name} deslocado: IT{grade}</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Pior caso</translation>
    </message>
    <message>
      <source>Worst case: every link at its least favourable limit. Parts are rigid and at 20 °C.</source>
      <translation>Pior caso: cada elo em seu limite mais desfavorável. As peças são rígidas e estão a 20 °C.</translation>
    </message>
    <message>
      <source>Write in</source>
      <translation>Escrever em</translation>
    </message>
    <message>
      <source>Write parts as STEP AP242 files with their tolerances; select parts, or nothing for all</source>
      <translation>Gravar as peças como arquivos STEP AP242 com suas tolerâncias; selecione peças, ou nada para todas</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Gravadas</translation>
    </message>
    <message>
      <source>Yield strength (MPa)</source>
      <translation>Limite de escoamento (MPa)</translation>
    </message>
    <message>
      <source>Your choice.</source>
      <translation>Sua escolha.</translation>
    </message>
    <message>
      <source>a looser fit</source>
      <translation>um ajuste mais folgado</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>alumínio</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>ângulo</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>inclinação</translation>
    </message>
    <message>
      <source>any process</source>
      <translation>qualquer processo</translation>
    </message>
    <message>
      <source>area</source>
      <translation>área</translation>
    </message>
    <message>
      <source>as you said</source>
      <translation>como você informou</translation>
    </message>
    <message>
      <source>austenitic stainless steel</source>
      <translation>aço inoxidável austenítico</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <source>bearing</source>
      <translation>rolamento</translation>
    </message>
    <message>
      <source>bonus from size {number}</source>
      <translation>bônus da dimensão {number}</translation>
    </message>
    <message>
      <source>bought part</source>
      <translation>peça comprada</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>latão</translation>
    </message>
    <message>
      <source>broken edge</source>
      <translation>canto quebrado</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>bronze</translation>
    </message>
    <message>
      <source>bronze rims, bushes, coupling hubs</source>
      <translation>coroas de bronze, buchas, cubos de acoplamentos</translation>
    </message>
    <message>
      <source>by hand</source>
      <translation>à mão</translation>
    </message>
    <message>
      <source>by hand, oiled</source>
      <translation>à mão, com óleo</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>pelo nome</translation>
    </message>
    <message>
      <source>by its sizes alone</source>
      <translation>só pelas dimensões</translation>
    </message>
    <message>
      <source>cast iron</source>
      <translation>ferro fundido</translation>
    </message>
    <message>
      <source>choose a name that ends in {names}</source>
      <translation>escolha um nome que termine em {names}</translation>
    </message>
    <message>
      <source>circular run-out</source>
      <translation>batimento circular</translation>
    </message>
    <message>
      <source>class</source>
      <translation>classe</translation>
    </message>
    <message>
      <source>class, or deviations in mm</source>
      <translation>classe, ou afastamentos em mm</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>ajuste com folga</translation>
    </message>
    <message>
      <source>close key fit</source>
      <translation>chaveta justa</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grossa</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>coaxialidade</translation>
    </message>
    <message>
      <source>coaxiality {zone}</source>
      <translation>coaxialidade {zone}</translation>
    </message>
    <message>
      <source>complete</source>
      <translation>completa</translation>
    </message>
    <message>
      <source>cone</source>
      <translation>cone</translation>
    </message>
    <message>
      <source>curved surface</source>
      <translation>superfície curva</translation>
    </message>
    <message>
      <source>cylinder</source>
      <translation>cilindro</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>retificação cilíndrica</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>cilindricidade</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>referência</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>cota</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>pino-guia</translation>
    </message>
    <message>
      <source>drilled together at assembly</source>
      <translation>furados juntos na montagem</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>furação</translation>
    </message>
    <message>
      <source>error</source>
      <translation>erro</translation>
    </message>
    <message>
      <source>explicit</source>
      <translation>explícita</translation>
    </message>
    <message>
      <source>face</source>
      <translation>face</translation>
    </message>
    <message>
      <source>face lost</source>
      <translation>face perdida</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>não atende</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>reprovado</translation>
    </message>
    <message>
      <source>fewest for the range</source>
      <translation>mínimo para a faixa</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fina</translation>
    </message>
    <message>
      <source>finer than usual processes reach</source>
      <translation>mais fino do que os processos usuais alcançam</translation>
    </message>
    <message>
      <source>first choice</source>
      <translation>primeira opção</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>planeza</translation>
    </message>
    <message>
      <source>forbidden</source>
      <translation>proibida</translation>
    </message>
    <message>
      <source>force or shrink</source>
      <translation>forçado ou por contração</translation>
    </message>
    <message>
      <source>forging, casting or rolling</source>
      <translation>forjamento, fundição ou laminação</translation>
    </message>
    <message>
      <source>free key fit</source>
      <translation>chaveta livre</translation>
    </message>
    <message>
      <source>general</source>
      <translation>geral</translation>
    </message>
    <message>
      <source>given twice</source>
      <translation>cotada duas vezes</translation>
    </message>
    <message>
      <source>good</source>
      <translation>conforme</translation>
    </message>
    <message>
      <source>hand hammer; torque needs a key</source>
      <translation>com martelo de mão; o torque exige chaveta</translation>
    </message>
    <message>
      <source>heavy hammer; torque needs a key</source>
      <translation>com martelo pesado; o torque exige chaveta</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>carga pesada</translation>
    </message>
    <message>
      <source>hinge pins, spacers, linkages</source>
      <translation>pinos de dobradiça, espaçadores, articulações</translation>
    </message>
    <message>
      <source>hint</source>
      <translation>dica</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>furo</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>furo-base e eixo-base</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>furo-base</translation>
    </message>
    <message>
      <source>hole or shaft</source>
      <translation>furo ou eixo</translation>
    </message>
    <message>
      <source>hole pattern</source>
      <translation>padrão de furos</translation>
    </message>
    <message>
      <source>hubs, flywheels and flanges that carry torque by friction</source>
      <translation>cubos, volantes e flanges que transmitem torque por atrito</translation>
    </message>
    <message>
      <source>idler pulleys, farm machinery, long shafts</source>
      <translation>polias loucas, máquinas agrícolas, eixos longos</translation>
    </message>
    <message>
      <source>incomplete</source>
      <translation>incompleta</translation>
    </message>
    <message>
      <source>inner ring turns</source>
      <translation>anel interno gira</translation>
    </message>
    <message>
      <source>inner ring turns, unless the shaft is grounded</source>
      <translation>anel interno gira, salvo com o eixo fixo</translation>
    </message>
    <message>
      <source>inner rings of bearings, pulleys, brake discs</source>
      <translation>anéis internos de rolamentos, polias, discos de freio</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>ajuste com interferência</translation>
    </message>
    <message>
      <source>internal grinding</source>
      <translation>retificação interna</translation>
    </message>
    <message>
      <source>it is read-only</source>
      <translation>é somente leitura</translation>
    </message>
    <message>
      <source>it must be a file in an existing folder</source>
      <translation>deve ser um arquivo em uma pasta existente</translation>
    </message>
    <message>
      <source>k has one column for IT4 to IT7 and another for all other grades.</source>
      <translation>k tem uma coluna para IT4 a IT7 e outra para todos os demais graus.</translation>
    </message>
    <message>
      <source>lapping</source>
      <translation>lapidação</translation>
    </message>
    <message>
      <source>left over</source>
      <translation>restante</translation>
    </message>
    <message>
      <source>length</source>
      <translation>comprimento</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>carga leve</translation>
    </message>
    <message>
      <source>line profile</source>
      <translation>perfil de linha</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>linha {line}</translation>
    </message>
    <message>
      <source>linear size</source>
      <translation>dimensão linear</translation>
    </message>
    <message>
      <source>load direction varies</source>
      <translation>direção da carga variável</translation>
    </message>
    <message>
      <source>locational clearance</source>
      <translation>posicionamento com folga</translation>
    </message>
    <message>
      <source>locational interference</source>
      <translation>posicionamento com interferência</translation>
    </message>
    <message>
      <source>locational transition</source>
      <translation>posicionamento incerto</translation>
    </message>
    <message>
      <source>made part</source>
      <translation>peça fabricada</translation>
    </message>
    <message>
      <source>mallet or hand; torque needs a key</source>
      <translation>com macete ou à mão; o torque exige chaveta</translation>
    </message>
    <message>
      <source>maximum</source>
      <translation>máximo</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>média</translation>
    </message>
    <message>
      <source>milling</source>
      <translation>fresamento</translation>
    </message>
    <message>
      <source>minimum</source>
      <translation>mínimo</translation>
    </message>
    <message>
      <source>neither hole nor shaft basis</source>
      <translation>nem furo-base nem eixo-base</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>sem posição</translation>
    </message>
    <message>
      <source>no size</source>
      <translation>sem dimensão</translation>
    </message>
    <message>
      <source>no size for a bonus</source>
      <translation>sem dimensão para bônus</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>none; this grade is taken from the table alone</source>
      <translation>nenhum; este grau vem apenas da tabela</translation>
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
      <translation>não verificado</translation>
    </message>
    <message>
      <source>not in its view</source>
      <translation>fora de sua vista</translation>
    </message>
    <message>
      <source>not judged</source>
      <translation>não avaliado</translation>
    </message>
    <message>
      <source>other</source>
      <translation>outro</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>inatingível</translation>
    </message>
    <message>
      <source>out of reach, even with liquid nitrogen</source>
      <translation>inatingível, mesmo com nitrogênio líquido</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>fora de tolerância</translation>
    </message>
    <message>
      <source>outer ring turns</source>
      <translation>anel externo gira</translation>
    </message>
    <message>
      <source>over {over} up to {upto} mm</source>
      <translation>acima de {over} até {upto} mm</translation>
    </message>
    <message>
      <source>overlap</source>
      <translation>sobreposição</translation>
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
      <translation>peças desmontadas com frequência, anéis externos de rolamentos</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>atende</translation>
    </message>
    <message>
      <source>passed</source>
      <translation>aprovado</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>perpendicularidade</translation>
    </message>
    <message>
      <source>plain bearings, crankshafts</source>
      <translation>mancais de deslizamento, virabrequins</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>plano</translation>
    </message>
    <message>
      <source>planing of flats</source>
      <translation>aplainamento de superfícies planas</translation>
    </message>
    <message>
      <source>position</source>
      <translation>posição</translation>
    </message>
    <message>
      <source>press</source>
      <translation>com prensa</translation>
    </message>
    <message>
      <source>press or heavy hammer; torque needs a key</source>
      <translation>com prensa ou martelo pesado; o torque exige chaveta</translation>
    </message>
    <message>
      <source>press, heat or cold</source>
      <translation>com prensa, calor ou frio</translation>
    </message>
    <message>
      <source>pulleys and gears that are mounted once</source>
      <translation>polias e engrenagens montadas uma única vez</translation>
    </message>
    <message>
      <source>quills, guide columns, centring spigots</source>
      <translation>mangotes, colunas de guia, ressaltos de centragem</translation>
    </message>
    <message>
      <source>range of clearance</source>
      <translation>faixa de folga</translation>
    </message>
    <message>
      <source>reaming</source>
      <translation>alargamento</translation>
    </message>
    <message>
      <source>reference</source>
      <translation>referência</translation>
    </message>
    <message>
      <source>required</source>
      <translation>obrigatória</translation>
    </message>
    <message>
      <source>retaining ring</source>
      <translation>anel de retenção</translation>
    </message>
    <message>
      <source>rework</source>
      <translation>retrabalho</translation>
    </message>
    <message>
      <source>rotors, pinions</source>
      <translation>rotores, pinhões</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>circularidade</translation>
    </message>
    <message>
      <source>running or sliding</source>
      <translation>rotativo ou deslizante</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>refugo</translation>
    </message>
    <message>
      <source>screw</source>
      <translation>parafuso</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>eixo</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>eixo-base</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>retentor</translation>
    </message>
    <message>
      <source>shafts in several bearings</source>
      <translation>eixos com vários mancais</translation>
    </message>
    <message>
      <source>shock load</source>
      <translation>carga de choque</translation>
    </message>
    <message>
      <source>sliding gears, precise guides</source>
      <translation>engrenagens deslizantes, guias de precisão</translation>
    </message>
    <message>
      <source>slot</source>
      <translation>rasgo</translation>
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
      <translation>aço</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>retitude</translation>
    </message>
    <message>
      <source>surface grinding of flats</source>
      <translation>retificação plana</translation>
    </message>
    <message>
      <source>surface profile</source>
      <translation>perfil de superfície</translation>
    </message>
    <message>
      <source>surface texture</source>
      <translation>textura superficial</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>simetria</translation>
    </message>
    <message>
      <source>theoretically exact</source>
      <translation>teoricamente exata</translation>
    </message>
    <message>
      <source>thread</source>
      <translation>rosca</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>titânio</translation>
    </message>
    <message>
      <source>total run-out</source>
      <translation>batimento total</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>ajuste incerto</translation>
    </message>
    <message>
      <source>triangular</source>
      <translation>triangular</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>torneamento</translation>
    </message>
    <message>
      <source>undecided</source>
      <translation>duvidosa</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <source>unjudged</source>
      <translation>não avaliada</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>muito grossa</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>aviso</translation>
    </message>
    <message>
      <source>width</source>
      <translation>largura</translation>
    </message>
    <message>
      <source>x and y from the exact place</source>
      <translation>x e y a partir da posição exata</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>{fastener} meets no hole in {part}.</source>
      <translation>{fastener} não encontra nenhum furo em {part}.</translation>
    </message>
    <message>
      <source>{first} and {second}, {holes}:</source>
      <translation>{first} e {second}, {holes}:</translation>
    </message>
    <message>
      <source>{fit} has no interference, so it is no press fit.</source>
      <translation>{fit} não tem interferência, por isso não é um ajuste prensado.</translation>
    </message>
    <message>
      <source>{holes} drilled together with {part} at assembly</source>
      <translation>{holes} furar em conjunto com {part} na montagem</translation>
    </message>
    <message>
      <source>{joint} is meant to move, but the interference reaches {size} µm.</source>
      <translation>{joint} deve se mover, mas a interferência chega a {size} µm.</translation>
    </message>
    <message>
      <source>{letter} exists only in grades {grades}</source>
      <translation>{letter} só existe nos graus {grades}</translation>
    </message>
    <message>
      <source>{method}: the gap is {min} to {max} mm.</source>
      <translation>{method}: a folga é de {min} a {max} mm.</translation>
    </message>
    <message>
      <source>{method}: the limits that {name} must have</source>
      <translation>{method}: os limites que {name} deve ter</translation>
    </message>
    <message>
      <source>{min} to {max} mm</source>
      <translation>{min} a {max} mm</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, but the sheet says {wrong}. Run Repair.</source>
      <translation>{name} em {size} mm é {right}, mas a folha indica {wrong}. Execute Reparar.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, which {wrong} is not. Give one of the two, not both.</source>
      <translation>{name} em {size} mm é {right}, e não {wrong}. Informe um dos dois, não ambos.</translation>
    </message>
    <message>
      <source>{name} can take no hole callout.</source>
      <translation>{name} não admite indicação de furo.</translation>
    </message>
    <message>
      <source>{name} does not have the shape and sizes of {text}.</source>
      <translation>{name} não tem a forma e as dimensões de {text}.</translation>
    </message>
    <message>
      <source>{name} drawing</source>
      <translation>Desenho de {name}</translation>
    </message>
    <message>
      <source>{name} ends at {size} mm</source>
      <translation>{name} termina em {size} mm</translation>
    </message>
    <message>
      <source>{name} failed to recompute.</source>
      <translation>Não foi possível recalcular {name}.</translation>
    </message>
    <message>
      <source>{name} gives this place a ± tolerance too. Make it theoretically exact, with Tolerance.</source>
      <translation>{name} também dá uma tolerância ± a esta posição. Torne-a teoricamente exata com Tolerância.</translation>
    </message>
    <message>
      <source>{name} has more than {count} faces, which is refused.</source>
      <translation>{name} tem mais de {count} faces, o que não é aceito.</translation>
    </message>
    <message>
      <source>{name} has no dimension that could take the limits.</source>
      <translation>{name} não tem nenhuma cota que possa receber os limites.</translation>
    </message>
    <message>
      <source>{name} has no limits, and no frame takes their place.</source>
      <translation>{name} não tem limites, e nenhum quadro os substitui.</translation>
    </message>
    <message>
      <source>{name} has no {face}.</source>
      <translation>{name} não tem {face}.</translation>
    </message>
    <message>
      <source>{name} has only the general tolerance {note}.</source>
      <translation>{name} tem apenas a tolerância geral {note}.</translation>
    </message>
    <message>
      <source>{name} has the sizes of bearing {number}. If it is one, say so in Propose fits.</source>
      <translation>{name} tem as dimensões do rolamento {number}. Se for um, informe isso em Propor ajustes.</translation>
    </message>
    <message>
      <source>{name} is a fit. For one of its parts, write {name} hole or {name} shaft.</source>
      <translation>{name} é um ajuste. Escreva {name} hole para o furo ou {name} shaft para o eixo.</translation>
    </message>
    <message>
      <source>{name} is a hole class; a shaft takes small letters, such as g6.</source>
      <translation>{name} é uma classe de furo; um eixo leva minúsculas, como g6.</translation>
    </message>
    <message>
      <source>{name} is a radius. A fit needs diameters or widths.</source>
      <translation>{name} é um raio. Um ajuste precisa de diâmetros ou larguras.</translation>
    </message>
    <message>
      <source>{name} is a shaft class; a hole takes capitals, such as H7.</source>
      <translation>{name} é uma classe de eixo; um furo leva maiúsculas, como H7.</translation>
    </message>
    <message>
      <source>{name} is an angle; it can only be made a reference.</source>
      <translation>{name} é um ângulo; só pode virar cota de referência.</translation>
    </message>
    <message>
      <source>{name} is an earlier step of its body. Select the finished part.</source>
      <translation>{name} é uma etapa anterior do seu corpo. Selecione a peça acabada.</translation>
    </message>
    <message>
      <source>{name} is an external thread, but this is a hole.</source>
      <translation>{name} é uma rosca externa, mas isto é um furo.</translation>
    </message>
    <message>
      <source>{name} is an internal thread, but this is a shaft.</source>
      <translation>{name} é uma rosca interna, mas isto é um eixo.</translation>
    </message>
    <message>
      <source>{name} is for sizes over {over} up to {upto} in, but the size is {size} in.</source>
      <translation>{name} é para dimensões acima de {over} até {upto} in, mas a dimensão é {size} in.</translation>
    </message>
    <message>
      <source>{name} is hidden and in no assembly, so it was left out.</source>
      <translation>O objeto {name} está oculto e não pertence a nenhuma montagem, por isso foi ignorado.</translation>
    </message>
    <message>
      <source>{name} is in another document. Save both documents first.</source>
      <translation>{name} está em outro documento. Salve primeiro os dois documentos.</translation>
    </message>
    <message>
      <source>{name} is in the chain twice, so both links would change. Use a common grade.</source>
      <translation>{name} aparece duas vezes na cadeia, por isso os dois elos mudariam. Use um grau comum.</translation>
    </message>
    <message>
      <source>{name} is known by its designation only; ISO 965 is for M threads.</source>
      <translation>De {name} só se conhece a designação; a ISO 965 é para roscas M.</translation>
    </message>
    <message>
      <source>{name} is no single part.</source>
      <translation>{name} não é uma única peça.</translation>
    </message>
    <message>
      <source>{name} is not a TechDraw dimension.</source>
      <translation>{name} não é uma cota do TechDraw.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits.</source>
      <translation>{name} não é um comprimento com dois limites.</translation>
    </message>
    <message>
      <source>{name} is not a length with two limits. Use an inspection sheet.</source>
      <translation>{name} não é um comprimento com dois limites. Use uma ficha de inspeção.</translation>
    </message>
    <message>
      <source>{name} is not the one for ⌀{size}.</source>
      <translation>{name} não corresponde a ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} is placed more than once. Pick the face on one of its links.</source>
      <translation>{name} aparece mais de uma vez. Escolha a face em um de seus vínculos.</translation>
    </message>
    <message>
      <source>{name} keeps {count} decimals: with fewer it would print another size.</source>
      <translation>{name} mantém {count} casas decimais: com menos, imprimiria outra dimensão.</translation>
    </message>
    <message>
      <source>{name} may be a thread or a class here. Choose one.</source>
      <translation>{name} pode ser aqui uma rosca ou uma classe. Escolha uma.</translation>
    </message>
    <message>
      <source>{name} must be from {low} to {high}.</source>
      <translation>{name} deve estar entre {low} e {high}.</translation>
    </message>
    <message>
      <source>{name} needs a hole of about ⌀{hole} or a shaft of ⌀{shaft}, not ⌀{size}.</source>
      <translation>{name} precisa de um furo de cerca de ⌀{hole} ou de um eixo de ⌀{shaft}, não de ⌀{size}.</translation>
    </message>
    <message>
      <source>{name} needs a size over 0 up to {limit} mm to take a grade.</source>
      <translation>{name} precisa de uma dimensão acima de 0 até {limit} mm para receber um grau.</translation>
    </message>
    <message>
      <source>{name} needs a Δ value, and ISO 286 gives none finer than IT3</source>
      <translation>{name} precisa de um valor Δ, e a ISO 286 não fornece nenhum para graus mais finos que IT3</translation>
    </message>
    <message>
      <source>{name} needs its links in IT{grade}.</source>
      <translation>{name} precisa de seus elos em IT{grade}.</translation>
    </message>
    <message>
      <source>{name} starts above {size} mm</source>
      <translation>{name} começa acima de {size} mm</translation>
    </message>
    <message>
      <source>{name} states a general tolerance that cannot be rewritten. Change it there.</source>
      <translation>{name} indica uma tolerância geral que não pode ser reescrita. Altere-a lá.</translation>
    </message>
    <message>
      <source>{name} states a pair of classes, so it takes no deviations.</source>
      <translation>{name} indica um par de classes, por isso não aceita afastamentos.</translation>
    </message>
    <message>
      <source>{name} was written by a newer ISO 286 workbench and is left alone. Update the addon.</source>
      <translation>{name} vem de uma versão mais recente da bancada ISO 286 e fica como está. Atualize a extensão.</translation>
    </message>
    <message>
      <source>{name} would have to be negative. Check the signs.</source>
      <translation>O valor de {name} teria de ser negativo. Verifique os sinais.</translation>
    </message>
    <message>
      <source>{name} would measure something else at another scale.</source>
      <translation>{name} mediria outra coisa em outra escala.</translation>
    </message>
    <message>
      <source>{other} gives the same feature {text}. Keep one of the two tolerances.</source>
      <translation>{other} atribui {text} ao mesmo elemento. Mantenha uma das duas tolerâncias.</translation>
    </message>
    <message>
      <source>{page} does not say that holes are drilled together. Record that again.</source>
      <translation>{page} não indica que os furos são feitos em conjunto. Registre isso de novo.</translation>
    </message>
    <message>
      <source>{path} holds no solids, or it is damaged.</source>
      <translation>O arquivo {path} não contém sólidos ou está danificado.</translation>
    </message>
    <message>
      <source>{path} is circular: #{number} contains itself.</source>
      <translation>{path} é circular: #{number} contém a si mesmo.</translation>
    </message>
    <message>
      <source>{path} is larger than 500 MB, which is refused.</source>
      <translation>{path} tem mais de 500 MB, o que não é aceito.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {count} dimensions on {pages} cannot be checked.</source>
      <translation>{path} não existe ou não contém a peça vinculada, por isso não é possível verificar {count} cotas em {pages}.</translation>
    </message>
    <message>
      <source>{path} is missing or lacks the linked part, so {names} cannot be checked.</source>
      <translation>{path} não existe ou não contém a peça vinculada, por isso não é possível verificar {names}.</translation>
    </message>
    <message>
      <source>{path} is nested too deeply, which is refused.</source>
      <translation>{path} tem níveis de aninhamento demais, o que não é aceito.</translation>
    </message>
    <message>
      <source>{path} is not a FreeCAD document, or it is damaged.</source>
      <translation>{path} não é um documento do FreeCAD ou está danificado.</translation>
    </message>
    <message>
      <source>{path} is not a STEP file, or it is damaged.</source>
      <translation>{path} não é um arquivo STEP ou está danificado.</translation>
    </message>
    <message>
      <source>{path} is not an .xlsx workbook, or it is damaged.</source>
      <translation>{path} não é uma pasta de trabalho .xlsx ou está danificado.</translation>
    </message>
    <message>
      <source>{path} is only partly loaded. Open it first.</source>
      <translation>O arquivo {path} está carregado apenas em parte. Abra-o primeiro.</translation>
    </message>
    <message>
      <source>{path} is read-only, so nothing was changed.</source>
      <translation>{path} é somente leitura, por isso nada foi alterado.</translation>
    </message>
    <message>
      <source>{path} is the input file, which is never changed. Choose another.</source>
      <translation>{path} é o arquivo de entrada, que nunca é alterado. Escolha outro.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than 4 GiB, which is refused.</source>
      <translation>{path} ocupa mais de 4 GiB ao ser descompactado, o que não é aceito.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest class is {first}.</source>
      <translation>{reason}; classe mais próxima para {size} mm: {first}.</translation>
    </message>
    <message>
      <source>{reason}; at {size} mm the nearest classes are {first} and {second}.</source>
      <translation>{reason}; classes mais próximas para {size} mm: {first} e {second}.</translation>
    </message>
    <message>
      <source>{shaft} in {hole}, {size}: {problem}</source>
      <translation>{shaft} em {hole}, {size}: {problem}</translation>
    </message>
    <message>
      <source>{size} holes</source>
      <translation>furos de {size}</translation>
    </message>
    <message>
      <source>{size} mm, clearance {minimum} to {maximum} µm</source>
      <translation>{size} mm, folga de {minimum} a {maximum} µm</translation>
    </message>
    <message>
      <source>{text} asks at least as much, so this adds nothing.</source>
      <translation>{text} exige pelo menos o mesmo, por isso isto nada acrescenta.</translation>
    </message>
    <message>
      <source>{text} cannot be the width of a zone. It may be 0 only with Ⓜ or Ⓛ.</source>
      <translation>{text} não pode ser a largura de uma zona. Ela só pode ser 0 com Ⓜ ou Ⓛ.</translation>
    </message>
    <message>
      <source>{text} does not give two limits.</source>
      <translation>{text} não fornece dois limites.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 +0.021/0.</source>
      <translation>{text} não tem dimensão. Escreva, por exemplo, 25 +0.021/0.</translation>
    </message>
    <message>
      <source>{text} has no size. Write it like 25 H7.</source>
      <translation>{text} não tem dimensão. Escreva, por exemplo, 25 H7.</translation>
    </message>
    <message>
      <source>{text} is a size, not a tolerance such as H7 or ±0.1.</source>
      <translation>{text} é uma dimensão, não uma tolerância como H7 ou ±0.1.</translation>
    </message>
    <message>
      <source>{text} is neither a number nor one of: {names}.</source>
      <translation>{text} não é um número nem está entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is no class of this thread. Write it like {examples}.</source>
      <translation>{text} não é uma classe desta rosca. Escreva como {examples}.</translation>
    </message>
    <message>
      <source>{text} is no datum. Write one letter, such as A.</source>
      <translation>{text} não é uma referência. Escreva uma letra, como A.</translation>
    </message>
    <message>
      <source>{text} is no fit: the hole comes first, in capitals, then the shaft in small letters, as in H7/g6.</source>
      <translation>{text} não é um ajuste: primeiro vem o furo, em maiúsculas, e depois o eixo, em minúsculas, como em H7/g6.</translation>
    </message>
    <message>
      <source>{text} is no general tolerance. Write f, m, c or v, then H, K or L if wanted (mK); or ±0.2; or ±IT13/2.</source>
      <translation>{text} não é uma tolerância geral. Escreva f, m, c ou v e depois, se quiser, H, K ou L (mK); ou ±0.2; ou ±IT13/2.</translation>
    </message>
    <message>
      <source>{text} is no sign. Write + or -.</source>
      <translation>{text} não é um sinal. Escreva + ou -.</translation>
    </message>
    <message>
      <source>{text} is no style. The styles are {styles}.</source>
      <translation>{text} não é um estilo. Os estilos são {styles}.</translation>
    </message>
    <message>
      <source>{text} is no thread. Write it like M8, M8x1-6H, 1/4-20 UNC or G1/4.</source>
      <translation>{text} não é uma rosca. Escreva como M8, M8x1-6H, 1/4-20 UNC ou G1/4.</translation>
    </message>
    <message>
      <source>{text} is no type of fit.</source>
      <translation>{text} não é um tipo de ajuste.</translation>
    </message>
    <message>
      <source>{text} is no uncertainty. Write it like 0.005 or 5 µm.</source>
      <translation>{text} não é uma incerteza. Escreva, por exemplo, 0.005 ou 5 µm.</translation>
    </message>
    <message>
      <source>{text} is none of: {names}.</source>
      <translation>{text} não está entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is not a number.</source>
      <translation>{text} não é um número.</translation>
    </message>
    <message>
      <source>{text} is not a pair of classes such as H7/g6.</source>
      <translation>{text} não é um par de classes como H7/g6.</translation>
    </message>
    <message>
      <source>{text} is not a size over 0, such as 25 or 0.5 in.</source>
      <translation>{text} não é uma dimensão maior que 0, como 25 ou 0.5 in.</translation>
    </message>
    <message>
      <source>{text} is not a tolerance class such as H7 or g6.</source>
      <translation>{text} não é uma classe de tolerância como H7 ou g6.</translation>
    </message>
    <message>
      <source>{text} is not one deep groove ball bearing of series 618, 619, 60, 62 or 63 with a plain bore of 3 to 100 mm, such as 6205.</source>
      <translation>{text} não é um único rolamento rígido de esferas da série 618, 619, 60, 62 ou 63 com furo cilíndrico de 3 a 100 mm, como 6205.</translation>
    </message>
    <message>
      <source>{text} is not one of: {names}.</source>
      <translation>{text} não está entre: {names}.</translation>
    </message>
    <message>
      <source>{text} is shown as text only, and is neither checked nor exported.</source>
      <translation>{text} é mostrado só como texto; não é verificado nem exportado.</translation>
    </message>
    <message>
      <source>{text} is too much for a size of {size} mm. Deviations are in {unit}, unless they name a unit.</source>
      <translation>{text} é demais para uma dimensão de {size} mm. Os afastamentos são em {unit}, a menos que indiquem uma unidade.</translation>
    </message>
    <message>
      <source>{text} looks like an alloy. Give its expansion in µm/(m·K), or one of: {names}.</source>
      <translation>{text} parece uma liga. Informe sua dilatação em µm/(m·K), ou um destes: {names}.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count.</source>
      <translation>{text} pode ser uma classe, ou uma rosca, um raio ou uma quantidade.</translation>
    </message>
    <message>
      <source>{text} may be a class, or a thread, radius or count. If it is a class, enter it with Tolerance.</source>
      <translation>{text} pode ser uma classe, ou uma rosca, um raio ou uma quantidade. Se for uma classe, informe-a com Tolerância.</translation>
    </message>
    <message>
      <source>{text} may have a separator of thousands. Leave that out.</source>
      <translation>{text} pode ter um separador de milhares. Omita-o.</translation>
    </message>
    <message>
      <source>{text} mixes letter cases: write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{text} mistura maiúsculas e minúsculas: escreva {hole} para um furo ou {shaft} para um eixo.</translation>
    </message>
    <message>
      <source>{text} names no face. Write it like Body.Face3.</source>
      <translation>{text} não indica nenhuma face. Escreva como Body.Face3.</translation>
    </message>
    <message>
      <source>{text} starts with none of: {names}.</source>
      <translation>{text} não começa com nenhum destes: {names}.</translation>
    </message>
    <message>
      <source>{tolerance} (face lost)</source>
      <translation>{tolerance} (face perdida)</translation>
    </message>
    <message>
      <source>{tolerance} (undefined)</source>
      <translation>{tolerance} (indefinida)</translation>
    </message>
    <message>
      <source>{zone} on both parts</source>
      <translation>{zone} nas duas peças</translation>
    </message>
    <message>
      <source>{zone} on {part}</source>
      <translation>{zone} em {part}</translation>
    </message>
    <message>
      <source>Ⓜ and Ⓛ are only for the axis or median plane of a feature of size.</source>
      <translation>Ⓜ e Ⓛ são só para a linha de centro ou o plano médio de um elemento dimensional.</translation>
    </message>
    <message>
      <source>Ⓟ is only for the place or direction of an axis or median plane.</source>
      <translation>Ⓟ é só para a posição ou a orientação de uma linha de centro ou de um plano médio.</translation>
    </message>
    <message>
      <source>★ marks preferred classes. Grey ones are undefined at this size.</source>
      <translation>★ marca as classes preferenciais. As em cinza não são definidas para esta dimensão.</translation>
    </message>
  </context>
</TS>
