package io.runout.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.Runout;
import io.runout.data.Workbooks;
import io.runout.study.StudyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The first study for a file. Expected keys and counts are read off the tests' own small tables.
 */
class StarterTest {
  @TempDir Path folder;

  private FirstStudy study(String data) throws IOException {
    return study(Files.writeString(folder.resolve("my lives.csv"), data.replace('~', '\n')));
  }

  private FirstStudy study(Path data) {
    return Starter.study(data, folder.resolve("studies/s.yaml"));
  }

  /** Builds a study with the requirement that it suggests. */
  private Runout.Results build(FirstStudy first) throws IOException {
    Path saved =
        Files.writeString(
            Files.createDirectories(folder.resolve("studies")).resolve("s.yaml"),
            first.text().replace("# requirements:\n#", "requirements:\n"));
    return Runout.build(saved, folder.resolve("out"), Set.of(), List.of(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      5~7~ | value: column 1; model: weibull | 2 | 0
      id,Life (h),result~1,50,F~2,70,S~3,90,F~ | value: Life (h); status: result; id: id; model: weibull | 2 | 1
      t,censored,qty~5,0,2~7,1,9~ | value: t; status: censored [1]; count: qty; model: weibull | 2 | 9
      hours,event~5,0~7,1~ | value: hours; status: event [0]; model: weibull | 1 | 1
      km,mode~5,wear~7,censored~8,crack~ | value: km; status: mode [censored]; model: weibull | 2 | 1
      cycles,note~5,~7,run-out~ | value: cycles; status: note [run-out]; model: weibull | 1 | 1
      alloy;N~a;1,5~;2~;3~b;4~;5~;7~ | value: N; group: alloy; model: weibull | 6 | 0
      F (%),R=4,R=8~10,406,371~90,459,~ | value: [R=4, R=8]; model: weibull | 3 | 0
      No.,Al 6061,Al 7075,Ti-6Al-4V~1,400,510,900~2,350,620,>2000~3,380,550,~ | value: [Al 6061, Al 7075, Ti-6Al-4V]; id: No.; model: weibull | 7 | 1
      Steel,Brass~400,510~350,620~ | value: [Steel, Brass]; model: weibull | 4 | 0
      Grease,Hours~Grease A,51~Grease B,62~Grease A,88~Grease B,79~Grease A,70~Grease B,49~Grease A,95~Grease B,101~Grease A,64~Grease B,73~Grease A,58~Grease B,83~Grease A,77~Grease B,55~Grease A,110~Grease B,92~Grease A,45~Grease B,68~Grease A,81~Grease B,74~ | value: Hours; group: Grease; model: weibull | 20 | 0
      Seal,Hours~lip,51~lip,88~lip,70~lip,95~lip,64~face,62~face,79~face,49~face,101~face,73~ | value: Hours; group: Seal; model: weibull | 10 | 0
      Lot 1,Lot 2~301,322~289,341~310,318~ | value: [Lot 1, Lot 2]; model: weibull | 6 | 0
      20 °C,150 °C~301,222~289,241~310,218~ | value: [20 °C, 150 °C]; model: weibull | 6 | 0
      rank,4,6.5~1,406,405~2,459,536~3,470,600~ | value: [4, 6.5]; model: weibull | 6 | 0
      Sa,Nf~300,10400~250,98000~200,1e7 (runout)~ | value: Nf; load: Sa; kind: curve | 2 | 1
      Sa,Nf,~300,10400,~250,98000,~200,1e7,*~ | value: Nf; status: column 3 [*]; load: Sa; kind: curve | 2 | 1
      stress,N~260,>1e7~280,3e6~260,>1e7~280,>1e7~300,2e6~280,4e6~260,>1e7~ | value: N; load: stress; kind: staircase | 3 | 4
      stress,N,end~260,,S~280,3e6,F~260,,S~280,,S~300,2e6,F~280,4e6,F~260,,S~ | status: end; load: stress; kind: staircase | 3 | 4
      stress,status~260,S~280,F~260,S~280,F~ | status: status; load: stress; kind: staircase | 2 | 2
      from,to,count~0,5,2~5,,7~ | lower: from; upper: to; count: count; model: weibull | 2 | 7
      t,failures~1,26~2,22~3,19~4,12~5,5~ | value: t; count: failures; model: weibull | 84 | 0
      time,event,n_events~1000,1,1~2000,0,30~3000,1,2~4000,1,3~5000,0,12~ | value: time; status: event [0]; count: n_events; model: weibull | 6 | 42
      Temp,20~Freq,10~specimen,cycles~A,100~B,200~C,250~ | value: cycles; id: specimen; model: weibull | 3 | 0
      id,hours~a,51~b,n/a~c,74~d,~e,93~ | value: hours; id: id; model: weibull | 3 | 0
      hours~51~-999~74~93~ | value: hours; model: weibull | 3 | 0
      Alloy,Hours~A,51~A,62~A,58~A,44~,70~A,49~B,151~B,190~B,177~B,140~ | value: Hours; group: Alloy; model: weibull | 9 | 0
      km,Anzahl,Zustand~5000,2,Ausfall~10000,4,Ausfall~15000,3,Ausfall~20000,7,Ausfall~20000,84,heil~ | value: km; status: Zustand [heil]; count: Anzahl; model: weibull | 16 | 84
      Cycle,Cumulative failures,Sample size~250,0,32~500,2,32~750,7,32~1000,15,32~ | value: Cycle; status: Outcome; count: Count; model: weibull | 15 | 17
      hours;Censored (0=runout, 1=failed)~51;1~40;0~93;1~ | value: hours; status: Censored (0=runout, 1=failed) [0]; model: weibull | 2 | 1
      x: y~-1.5~2~ | value: x: y; model: normal | 2 | 0
      cycles~"1,250"~"2,500"~ | value: cycles; model: weibull | 2 | 0
      Failures,Suspensions~854,920~891,372~433,~ | value: Failures; value: Suspensions; model: weibull | 3 | 2
      Cast,,HIP,~400,F,510,F~350,F,620,F~380,F,900,RO~ | value: Value; status: Status; group: Group; model: weibull | 5 | 1
      Stress ground,Cycles ground,Stress peened,Cycles peened~450,38945,480,92129~400,91871,430,298763~350,310200,380,801344~ | value: Cycles; load: Stress; group: Group; kind: curve | 6 | 0
      300 MPa,350 MPa,400 MPa~1829303,272140,82931~2098584,187829,89569~1410007,301220,~ | value: Life; load: Load (MPa); kind: curve | 8 | 0
      Stress (MPa),Specimen 1,Specimen 2~450,61216,39350~400,124608,115412~350,290100,377032~ | value: Value; load: Stress (MPa); kind: curve | 6 | 0
      Specimen,1,2,3,4,5~Cycles,50,70,64,91,33~Status,F,F,S,F,F~ | value: Cycles; status: Status; id: Specimen; model: weibull | 4 | 1
      Month,At risk,Failures~1,500,3~2,480,7~3,455,9~4,410,14~ | value: Month; status: Outcome; count: Count; model: weibull | 33 | 467
      Hours,Failed,Surviving~100,3,47~200,8,39~300,11,28~400,9,19~ | value: Hours; status: Outcome; count: Count; model: weibull | 31 | 19
      From,To,Failed,Removed unfailed~0,100,3,0~100,200,8,4~200,300,11,0~300,400,9,19~ | lower: From; upper: To; status: Outcome; count: Count; model: weibull | 31 | 23
      Load (kN),Tested,Broken~10,10,0~11,10,2~12,10,5~13,10,8~ | status: Outcome; load: Load (kN); count: Count; kind: staircase | 15 | 25
      cycles~51234~87311~90417~1e7~ | value: cycles; stopped-at: 10000000; model: weibull | 3 | 1
      cycles~1.2e5~8.8e5~2.1e6~1e7~1e7~ | value: cycles; stopped-at: 10000000; model: weibull | 3 | 2
      Lot 1,Lot 2~301234,2000000~2000000,841377~510912,1318221~ | value: [Lot 1, Lot 2]; stopped-at: 2000000; model: weibull | 4 | 2
      Stress,1,2,3,4,5,6,7~340,x,,,,x,,~330,,x,,o,,x,~320,,,o,,,,o~ | status: Outcome [o]; load: Stress; kind: staircase | 4 | 3
      No,320,330,340~1,,,x~2,,x,~3,o,,~4,,o,~5,,,x~6,,x,~7,o,,~ | status: Outcome [o]; load: Load; kind: staircase | 4 | 3
      Last clear (FH),Found at (FH)~9163,~1492,2984~6020,~4410,5880~3300,4400~ | lower: Last clear (FH); upper: Found at (FH); model: weibull | 3 | 2
      Life,F/S,Failed part~51,F,IR~87,F,OR~200,S,-~64,F,IR~200,S,-~120,F,ball~ | value: Life; status: F/S; model: weibull | 4 | 2
      Lot,Panel,Strength~A,1,101~A,2,104~A,1,99~B,2,108~B,1,106~B,2,103~C,1,98~C,2,102~C,1,105~ | value: Strength; batch: Lot; kind: basis | 9 | 0
      Hours,Reason~5120,Seal leak~8730,Scheduled overhaul~6410,Still installed~9020,Unscheduled removal~ | value: Hours; status: Reason [Scheduled overhaul, Still installed]; model: weibull | 2 | 2
      Readout (h),Units on test,New rejects~168,231,1~500,230,3~1000,227,8~1500,219,12~2000,207,17~ | value: Readout (h); status: Outcome; count: Count; model: weibull | 41 | 190
      No,UTS (MPa)~1,526~2,538~3,551~4,549~Mean,541~SD,11~ | value: UTS (MPa); id: No; model: weibull | 4 | 0
      """)
  void guesses(String data, String keys, int failures, int runouts) throws IOException {
    FirstStudy first = study(data);
    assertThat(first.text()).contains(" ../my lives.csv");
    assertThat(LayoutsTest.keys(first.text())).isEqualTo(keys);
    assertThat(String.join("\n", first.choices()))
        .containsPattern("gives " + failures + " failures? and " + runouts + " run-out");
    assertThat(build(first).analyses()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t,status~5,0~7,1~ | Which cells mean a failure is a guess
      cycles~"1,250"~"2,500"~ | 1,234 is read as 1234
      cycles~51234~87311~90417~1000000~1000000~ | lives that reach 1000000 are taken as stopped
      Days,Miles~51,1730~87,4420~90,2810~ | The file can also be read with
      age_start,age_end,died~2,23,1~4,21,0~9,37,1~0,12,0~ | If it holds the ages at entry
      Age at inspection,Cracked~1300,no~2484,yes~3190,yes~ | If it was only found then
      id,hours~a,51~b,n/a~c,74~ | Rows with [n/a] in a column that is used are left out
      Stress,Cycles~-400,51234~-380,61873~-310,412900~-290,530112~ | their lives are pooled
      Hours,Lot~51,A~87,A~64,A~58,B~90,B~71,B~ | The batches are pooled
      Stress,lg N~400,4.9~350,5.4~300,6.1~ | do not follow the file
      Sa,Nf~300,10400~250,98000~200,>1e7~ | taken to show a fatigue limit
      Prüfling,Hours~1,51~2,87~3,64~4,90~5,72~2,87~ | repeat the name of a specimen
      Supplier,Temp (C),Hours~A,150,5100~A,150,8200~A,200,510~A,200,830~B,150,2100~B,150,3200~B,200,210~B,200,330~ | `supplier: factor`
      """)
  void marksEachDoubtInTheStudyAndListsIt(String data, String doubt) throws IOException {
    FirstStudy first = study(data);
    assertThat(first.doubts()).anyMatch(each -> each.contains(doubt));
    assertThat(first.text().lines())
        .anyMatch(line -> line.contains("# CHECK: ") && line.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Serial,In service,Failed on~10001,2024-01-05,~10002,2024-02-11,2026-03-01~10003,2024-02-12,2025-01-01~ | start: In service; end: Failed on; as-of: 2026-03-01; id: Serial | 2 | 1
      Einbau;Ausfall~05.01.21;läuft~31.02.21;03.04.22~30.01.20;01.01.21~30.01.20;~ | start: Einbau; end: Ausfall; as-of: 2022-04-03 | -1 | 0
      Einbau;Ausfall;Anzahl~05.01.21;läuft;9~30.03.21;03.04.22;1~01.02.20;07.01.21;2~ | start: Einbau; end: Ausfall; as-of: 2022-04-03; count: Anzahl | 3 | 9
      Made,Installed,Removed,Why~1/2/2019,3/14/2019,5/6/2021,failed~1/2/2019,4/1/2019,,~2/2/2019,6/1/2019,7/8/2022,retired~2/9/2019,6/9/2019,1/8/2020,failed~ | start: Installed; end: Removed; as-of: 2022-07-08; status: {column: Why, failed: [failed], runout: ['', retired]} | 2 | 2
      a,b~20200105,20210301~20200211,~20200302,20220708~20200519,~ | start: a; end: b; as-of: 2022-07-08 | 2 | 2
      Install date,Failure date~44000,44500~44100,~44130,45000~ | start: Install date; end: Failure date; as-of: 2023-03-15; date-system: 1900 | 2 | 1
      Installed,Failed~01/02/2020,03/04/2021~05/06/2020,~ | start: Installed; end: Failed; as-of: 2021-04-03 | -1 | 0
      Serial,Installed,Failed on~10001,2024-01-05,~10002,2024-02-11,~10003,2024-09-12,~ | start: Installed; end: Failed on; as-of: 2024-09-12; id: Serial | 0 | 3
      Einbau;Ausfalldatum;Anzahl~05.01.21;-;9~30.03.21;;4~01.02.20;läuft;2~ | start: Einbau; end: Ausfalldatum; as-of: 2021-03-30; count: Anzahl | 0 | 15
      Installed,Failed,Observed from~2020-01-05,2022-01-01,2021-01-01~2020-02-11,,2023-01-01~2020-03-11,2021-05-01,2021-01-01~ | start: Installed; end: Failed; as-of: 2023-01-01; entry: Observed from | 2 | 1
      Date,Cycles,Failure date~2024-01-05,51234,~2024-01-08,87311,~2024-01-11,190417,~ | value: Cycles | 3 | 0
      Start,End,Cycles~2024-01-05,2024-01-06,51234~2024-01-08,2024-01-10,87311~2024-01-11,2024-01-15,190417~ | value: Cycles | 3 | 0
      Entry age,Age,Status~2,23,failed~4,21,running~9,37,failed~0,12,failed~ | value: Age; status: Status; entry: Entry age | 3 | 1
      Temp (C),Hours~150,5100~150,8200~175,1900~175,2700~200,510~200,830~ | value: Hours; variables: {temperature: {column: Temp (C), unit: °C}}; unit: h | 6 | 0
      kelvin,Voltage (kV),Hours~400,5,5100~400,5,8200~400,9,1900~400,9,2700~450,5,510~450,5,830~450,9,140~450,9,260~ | value: Hours; variables: {temperature: {column: kelvin, unit: K}, voltage: Voltage (kV)}; unit: h | 8 | 0
      """)
  void knowsFieldRecordsAndAcceleratedTests(String data, String keys, int failures, int runouts)
      throws IOException {
    FirstStudy first = study(data);
    assertThat(
            String.join(
                "; ",
                first.choices().stream().filter(line -> line.matches("[a-z-]+: .*")).toList()))
        .isEqualTo(keys);
    assertThat(first.doubts().stream().anyMatch(doubt -> doubt.startsWith("(as-of)")))
        .isEqualTo(keys.contains("as-of"));
    if (failures < 0) {
      assertThat(first.faults()).hasSize(1);
    } else {
      assertThat(String.join("\n", first.choices()))
          .contains("gives " + failures + " failures and " + runouts + " run-out");
      assertThat(build(first).analyses()).hasSize(1);
    }
  }

  @Test
  void seesAMistypedYearAndAFailureWithNoDate() throws IOException {
    StringBuilder data =
        new StringBuilder("Installed,Failed,Fault~2021-03-01,2062-03-14,leak~2021-03-02,,leak~");
    for (int unit = 0; unit < 40; unit++) {
      data.append(LocalDate.of(2021, 1, 1).plusDays(9L * unit))
          .append(unit % 4 > 0 ? ",,~" : ",2022-11-02," + (unit % 8 == 0 ? "leak~" : "wear~"));
    }
    assertThat(study(data.toString()).text())
        .contains("as-of: 2022-11-02", "2062-03-14 lies far", "no date of failure: 1 row (line 3)")
        .doesNotContain("group");
  }

  @Test
  void offersToCompareCurves() throws IOException {
    assertThat(
            study(
                    "Finish,Stress,Cycles~a,400,51234~a,350,212900~a,300,930112~b,400,151234~b,350,712900~b,300,2930112~")
                .text())
        .contains("relation: power", "`kind: compare`");
  }

  @Test
  void hasNoDoubtAboutAPlainFile() throws IOException {
    assertThat(study("Cycles,Result~51234,failed~87311,failed~100000,run-out~").doubts()).isEmpty();
  }

  @Test
  void poolsMixedCellsAndMeasuredSizesThatExplainNothing() throws IOException {
    StringBuilder data = new StringBuilder("Hours,Plant,Width (mm)~");
    for (int row = 0; row < 24; row++) {
      data.append(100 + row * row * 7)
          .append(row % 2 == 0 ? ",Gent" : ",Graz")
          .append(row % 3 == 1 ? ",4.01~" : ",4.02~");
    }
    FirstStudy first = study(data.toString());
    assertThat(LayoutsTest.keys(first.text())).isEqualTo("value: Hours; model: weibull");
    assertThat(first.doubts())
        .anyMatch(doubt -> doubt.contains("group: Plant"))
        .noneMatch(doubt -> doubt.contains("Width"));
  }

  @Test
  void undoesLogarithmsToTheirBase() throws IOException {
    assertThat(study("lg N~3~4.5~5~").text()).contains("[1000]", "[31622.78]", "[100000]");
    assertThat(study("ln(hours)~2~3.5~5~").text()).contains("[7.389056]", "[33.11545]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Serial,Built,Shipped~10001,2024-01-05,2024-01-09~10002,2024-02-11,2024-03-01~10003,2024-02-12,2024-02-20~",
        "x~1~2~3~4~5~",
        "a,b~20240105,2019~20240211,2021~20240302,2019~20240519,2023~",
        "Part number,Year,Diameter (mm),Qty,Ratio~730180,2017,12,45,0.31~730595,2019,12,4,0.08~730222,2016,8,17,0.77~730871,2021,10,9,0.52~"
      })
  void saysThatAFileHoldsNoLives(String data) throws IOException {
    FirstStudy first = study(data);
    assertThat(first.holdsLives()).isFalse();
    assertThat(first.text()).contains("CHECK: This file seems to hold no lives");
    assertThatThrownBy(() -> build(first)).isInstanceOf(Runout.InputException.class);
  }

  @Test
  void refusesAFileWithoutNumbers() {
    assertThatThrownBy(() -> study("a,b~x,y~"))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining("no column of it holds numbers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,hours~a,51~b,62~c,7O~d,88~",
        "hours,result~51,failed~62,failed~,runout~88,failed~",
        "id,hours~a,51~b,62~c,runout~d,88~"
      })
  void namesAFaultInTheDataAndDropsNoRowForIt(String data) throws IOException {
    FirstStudy first = study(data);
    assertThat(first.text()).contains("value: hours").doesNotContain("missing:");
    assertThat(first.faults()).singleElement().matches(fault -> fault.at().line() == 4);
  }

  @Test
  void takesTheSheetThatHoldsLivesAndNamesTheOthers() throws IOException {
    String sizes =
        Workbooks.row(1, "Specimen", "Diameter (mm)")
            + Workbooks.row(2, 1, 6.01)
            + Workbooks.row(3, 2, 5.98);
    String lives =
        Workbooks.row(1, "Stress (MPa)", "Cycles")
            + Workbooks.row(2, 400, 98_211)
            + Workbooks.row(3, 350, 310_554)
            + Workbooks.row(4, 300, 912_007);
    byte[] book = new Workbooks().sheet("Sizes", sizes, "").sheet("Results", lives, "").bytes();
    FirstStudy first = study(Files.write(folder.resolve("tests.xlsx"), book));
    assertThat(first.choices()).contains("sheet: Results", "value: Cycles", "load: Stress (MPa)");
    assertThat(first.doubts()).anyMatch(doubt -> doubt.contains("not read: Sizes"));
    assertThat(build(first).value("curve", "all", "failures")).hasValue(3);
  }

  @ParameterizedTest
  @CsvSource({
    "'invalid, broke in grip', power",
    "stopped - not broken, knee",
    "abgeschaltet - nicht gebrochen, knee"
  })
  void readsRemarksAndTakesNoKneeFromOneRunout(String remark, String relation) throws IOException {
    FirstStudy first =
        study(
            "Stress (MPa);Cycles;Remark~400;98211;~400;120344;~350;310554;~350;402118;~300;912007;~300;1530420;~"
                + "280;2810456;~280;10000000;run-out~280;4120933;"
                + remark
                + "~");
    assertThat(first.text()).contains("relation: " + relation);
    assertThat(first.doubts().stream().anyMatch(doubt -> doubt.contains("marked 'invalid")))
        .isEqualTo(remark.startsWith("invalid"));
  }

  @Test
  void findsTheOnlyFailuresAtTheEndOfALongFile() throws IOException {
    String rows =
        IntStream.range(0, 20_000)
            .mapToObj(row -> (100 + row * 7919L % 9001) + (row < 19_997 ? ",running~" : ",failed~"))
            .collect(Collectors.joining());
    assertThat(study("hours,state~" + rows).choices())
        .anyMatch(line -> line.contains("3 failures and 19997 run-outs"));
  }
}
