package dev.faultline.internal.formats.plan;

import static dev.faultline.internal.core.plan.PlanColumn.EQUIPMENT;
import static dev.faultline.internal.core.plan.PlanColumn.METHOD;
import static dev.faultline.internal.core.plan.PlanColumn.PRODUCT;
import static dev.faultline.internal.core.plan.PlanColumn.REACTION_PLAN;
import static dev.faultline.internal.core.plan.PlanColumn.SAMPLE_FREQUENCY;
import static dev.faultline.internal.core.plan.PlanColumn.SPECIAL_CLASS;
import static dev.faultline.internal.core.plan.PlanColumn.SPECIFICATION;
import static dev.faultline.internal.core.plan.PlanColumn.STEP_NAME;
import static dev.faultline.internal.core.plan.PlanColumn.STEP_NUMBER;
import static dev.faultline.internal.formats.plan.Plans.HEADINGS;
import static dev.faultline.internal.formats.plan.Plans.cells;
import static dev.faultline.internal.formats.plan.Plans.grid;
import static dev.faultline.internal.formats.plan.Plans.notices;
import static dev.faultline.internal.formats.plan.Plans.plan;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.faultline.internal.core.BadInputException;
import dev.faultline.internal.core.model.Analysis;
import dev.faultline.internal.core.model.Node;
import dev.faultline.internal.core.model.PlanRow;
import dev.faultline.internal.core.plan.PlanColumn;
import dev.faultline.internal.formats.Notice;
import dev.faultline.internal.formats.grid.Grid;
import dev.faultline.internal.formats.grid.GridBuilder;
import dev.faultline.internal.formats.grid.Workbook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
  private static final String ROW = "10|Drill|D1|7|Bore|Feed|CC|8 H7|Plug|5|1/h|Chart|Sort|Setter";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Part/Process Number|Process Name/Operation Description|Machine, Device, Jig, Tools for Mfg.|Char. No.|Product Characteristic|Process Characteristic|Special Char. Class|Product/Process Specification/Tolerance|Evaluation/Measurement Technique|Sample Size|Sample Freq.|Control Method|Reaction Plan|Reaction Plan Owner",
        "Op|Operation|Equipment|Char #|Product|Process parameter|CTQ?|Spec|Gage|Qty|How often|Control|OCAP|Who",
        "Proces Step Numbr|Operaton name|Machnie|Charactristic no|Prodcut characteristic|Process charateristic|Clasification|Specifcation|Measurment|Sampel size|Frequncy|Contorl method|Reacton plan|Responsable",
        "step_number|step_name|machine_tool|characteristic_number|product_characteristic|process_characteristic|special_class|specification|measurement_technique|sample_size|sample_frequency|control_method|reaction_plan|owner",
        "Teil-/Prozessnummer|Prozessname/Arbeitsgangbeschreibung|Maschine, Vorrichtung, Werkzeug|Merkmal Nr.|Produktmerkmal|Prozessmerkmal|Bes. Merkmal|Spezifikation/Toleranz|Prüfmittel|Stichprobenumfang|Prüfhäufigkeit|Lenkungsmethode|Reaktionsplan|Verantwortlich",
        "N° opération|Désignation de l'opération|Machine, outillage|N° caractéristique|Caractéristique produit|Caractéristique processus|Classe|Spécification / tolérance|Moyen de contrôle|Taille de l'échantillon|Fréquence|Méthode de maîtrise|Plan de réaction|Responsable",
        "Número de parte/proceso|Nombre del proceso|Máquina, herramienta|No. de característica|Característica de producto|Característica de proceso|Clase especial|Especificaciones|Técnica de evaluación|Tamaño de muestra|Frecuencia|Método de control|Plan de reacción|Responsable",
        "Nº da operação|Descrição da operação|Máquina, ferramenta|Nº da característica|Característica do produto|Característica do processo|Classificação|Especificação|Técnica de medição|Tamanho da amostra|Frequência|Método de controle|Plano de reação|Responsável",
        "Numero fase|Descrizione operazione|Macchina, attrezzatura|Numero caratteristica|Caratteristica di prodotto|Caratteristica di processo|Classe|Specifica|Strumento di misura|Dimensione campione|Frequenza|Metodo di controllo|Piano di reazione|Responsabile",
        "Nr operacji|Nazwa procesu|Maszyna, narzędzie|Nr charakterystyki|Charakterystyka wyrobu|Charakterystyka procesu|Klasa|Specyfikacja|Technika pomiaru|Wielkość próbki|Częstotliwość|Metoda kontroli|Plan reakcji|Odpowiedzialny",
        "零件/过程编号|过程名称/操作描述|机器、装置、夹具、工装|特性编号|产品特性|过程特性|特殊特性分类|产品/过程规范/公差|评价/测量技术|样本容量|样本频率|控制方法|反应计划|责任人",
        "工程番号|工程名|機械、治工具|特性番号|製品特性|工程特性|特殊特性区分|仕様/公差|評価/測定技法|サンプルサイズ|頻度|管理方法|対応計画|担当者",
        "공정번호|공정명|설비명|특성 번호|제품 특성|공정 특성|특별특성|규격|측정방법|샘플 크기|주기|관리방안|이상 발생시 조치사항|담당"
      })
  void headingsAreKnownInAnyLanguageAndOrder(String headings) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, 14).boxed().toList());
    Random random = new Random(1);
    for (int round = 0; round < 4; round++) {
      PlanFile plan = plan(reordered(headings, order) + "\n" + reordered(ROW, order));
      assertThat(cells(plan.table(), PlanColumn.values())).containsExactly(ROW);
      assertThat(plan.notices()).isEmpty();
      Collections.shuffle(order, random);
    }
  }

  private static String reordered(String row, List<Integer> order) {
    return order.stream().map(at -> row.split("\\|", -1)[at]).collect(joining("|"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theUsualFormIsReadWithItsMergesOrWithout(boolean merged) {
    GridBuilder grid =
        grid(
            "CP",
            """
            CONTROL PLAN
            Prototype||Pre-Launch|X|Production
            Control Plan Number|||Key Contact/Phone|||Date (Orig.)
            CP-17|||Quality office|||2026-02-01
            Supplier/Plant||Supplier Code|Other Approval/Date
            Part/Process Number|Process Name/Operation Description|Machine, Device, Jig, Tools|Characteristics|||Special Char. Class|Methods|||||Reaction Plan|
            |||No.|Product|Process||Specification/Tolerance|Evaluation/Measurement Technique|Sample||Control Method|Action|Owner
            |||||||||Size|Freq.|||
            (15)|(16)|(17)|(18)|(19)|(20)|(21)|(22)|(23)|(24)|(24)|(25)|(26)|(27)
            10|Drill|D1|7|Bore|Feed|CC|8 H7|Plug|5|1/h|Chart|Sort|Setter
            ||||||||Air|1|1/d|Audit|Stop|Lab
            20|Wash|||Dirt||-|None|Eye|100%||Sheet|"|
            """);
    if (merged) {
      Stream.of(
              "A6:A8 B6:B8 C6:C8 D6:F6 G6:G8 H6:L6 M6:N6 D7:D8 E7:E8 F7:F8 H7:H8 I7:I8 J7:K7 L7:L8 M7:M8 N7:N8 A10:A11 B10:B11 E10:E11"
                  .split(" "))
          .forEach(grid::merge);
    }
    PlanFile plan = PlanReader.read(Workbook.of(grid.build()), null);
    assertThat(cells(plan.table(), PlanColumn.values()))
        .containsExactly(
            ROW,
            merged
                ? "10|Drill|D1||Bore||||Air|1|1/d|Audit|Stop|Lab"
                : "10|Drill|D1|7|Bore|Feed|CC|8 H7|Air|1|1/d|Audit|Stop|Lab",
            "20|Wash|||Dirt|||None|Eye|100%||Sheet|Stop|");
    assertThat(plan.table().header().get(Analysis.PLAN_NUMBER)).isEqualTo("CP-17");
    assertThat(plan.table().header().get(Analysis.PLAN_PHASE)).isEqualTo(PlanRow.Phase.PRE_LAUNCH);
    assertThat(notices(plan)).singleElement().asString().startsWith("CP!9: This row is no part");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "☐ Prototype ☐ Pre-launch ☒ Production; PRODUCTION",
        "Prototype [x]|Pre-launch [ ]|Production [ ]; PROTOTYPE",
        "Phase:|Pre-launch; PRE_LAUNCH",
        "Production control plan; PRODUCTION",
        "Team: Production;",
        "|Prototype|X|Pre-launch||Production;",
        "Prototype|Pre-launch|Production;"
      })
  void thePhaseIsTheOneThatIsTickedOrNamed(String title, PlanRow.Phase phase) {
    assertThat(
            plan(title + "\n" + HEADINGS + "10|Drill|Bore||Plug|5|1/h|Chart|Sort")
                .table()
                .header()
                .get(Analysis.PLAN_PHASE))
        .isEqualTo(phase);
  }

  @Test
  void whatStandsAmongAndUnderTheRowsIsLeftOutWithANotice() {
    PlanFile plan =
        plan(
            HEADINGS
                + """
                10|Drill
                ||Bore|◆|Plug|5|1/h|Chart|Sort and
                ||||||||call the setter

                """
                + HEADINGS
                + """
                20|Approval|Label||Eye|1|Lot|Sheet|Hold
                30|Store

                ◆|Critical characteristic
                Approved by: Quality||Date: 2026-01-05

                Rev|Date|Change||By
                1|2026-01-05|First issue||QE
                """);
    assertThat(cells(plan.table(), STEP_NUMBER, STEP_NAME, PRODUCT, SPECIAL_CLASS, REACTION_PLAN))
        .containsExactly(
            "10|Drill|Bore|◆ (CC)|Sort and\ncall the setter",
            "20|Approval|Label||Hold",
            "30|Store|||");
    assertThat(plan.notices())
        .extracting(Notice::location)
        .containsExactlyInAnyOrder("Plan!4", "Plan!D3", "Plan!10", "Plan!11", "Plan!13", "Plan!14");
  }

  @Test
  void aBannerNamesTheStepOfTheRowsUnderIt() {
    Grid grid =
        grid(
                "Plan",
                "Characteristic|Specification|Gauge|Frequency|Reaction\nOP10 Drill\nBore (CC)|8|Plug|1/h|Sort\nOP20 Wash\nDirt|None|Eye|Lot|Wash")
            .merge("A2:E2")
            .build();
    assertThat(
            cells(
                PlanReader.read(Workbook.of(grid), null).table(),
                STEP_NAME,
                SPECIAL_CLASS,
                SAMPLE_FREQUENCY))
        .containsExactly("OP10 Drill|CC|1/h", "OP20 Wash||Lot");
  }

  @Test
  void aBlankReactionIsAGapUnlessEveryStepIsWrittenSo() {
    String steps =
        HEADINGS
            + "10|Drill|Bore||Plug|5|1/h|Chart|Sort\n||Depth||Pin|1|1/h|Sheet|\n20|Wash|Dirt||Eye|1|Lot|Sheet|Wash\n||Rust||Eye|1|Lot|Sheet|";
    assertThat(cells(plan(steps).table(), REACTION_PLAN))
        .containsExactly("Sort", "Sort", "Wash", "Wash");
    assertThat(notices(plan(steps)))
        .anyMatch(notice -> notice.contains("taken to hold for all rows"));
    assertThat(cells(plan(steps + "Oil").table(), REACTION_PLAN))
        .containsExactly("Sort", "", "Wash", "Oil");
  }

  @Test
  void otherColumnsAreJoinedOrKeptAndSaidToBe() {
    PlanFile plan =
        plan(
            "No.|Process|Machine|Characteristic|LSL|USL|Method|Record|Reaction\n1|Drill|D1|Bore|7.9|8.1|Chart|F-12|Sort\n2|Drill||Depth|4|5|Sheet|F-13|Sort");
    assertThat(cells(plan.table(), STEP_NUMBER, STEP_NAME, EQUIPMENT, SPECIFICATION, METHOD))
        .containsExactly("|Drill|D1|LSL 7.9\nUSL 8.1|Chart", "|Drill|D1|LSL 4\nUSL 5|Sheet");
    assertThat(plan.table().lines().get(1).row().fields().get(Node.EXTRA))
        .isEqualTo(Map.of("No.", "2", "Record", "F-13"));
    assertThat(plan.notices())
        .extracting(Notice::location)
        .containsExactlyInAnyOrder("Plan!A1", "Plan!E1", "Plan!G1", "Plan!H1");
  }

  @Test
  void pagesOfOnePlanAreJoinedAndAnotherPlanIsNamed() {
    String drill = "10|Drill|Bore|CC|Plug|5|1/h|Chart|Sort\n";
    Workbook book =
        Workbook.of(
            grid("Trial", HEADINGS + drill).build(),
            grid("Page 1", HEADINGS + drill + drill).build(),
            grid("Page 2", HEADINGS + "20|Wash|Dirt|SC|Eye|1|Lot|Sheet|Wash").build());
    PlanFile plan = PlanReader.read(book, null);
    assertThat(plan.table().lines())
        .extracting(plan::addressOf)
        .containsExactly("Page 1!2", "Page 1!3", "Page 2!2");
    assertThat(plan.notices()).extracting(Notice::location).containsExactly("Trial", "Page 2");
    assertThat(PlanReader.read(book, "trial").table().lines()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Process step|Requirement|Failure mode|Class|Frequency|Current controls|Recommended action~Drill|8|Small|CC|3|Plug|None; holds an FMEA",
        "Name|Price|Quantity~Bolt|2|40; The nearest is row 1",
        "Step|Characteristic|Control method|Reaction plan; is empty",
        "Characteristic|Control method|Reaction plan~Bore|Chart|Sort; names no process step"
      })
  void whatIsNoPlanIsRefusedWithTheReason(String rows, String reason) {
    assertThatThrownBy(() -> plan(rows.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
