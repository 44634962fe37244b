package io.runout.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.runout.stats.Caveat;
import io.runout.study.StudyException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files as people save them. Expected values are read off the tests' own small tables. */
class FileFormsTest {
  private DataFolder files;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    files = new DataFolder(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "life,status\n1250.5,F\n380000,S\n",
        "\uFEFFLIFE , Status\r\n1250.5 , failed\r\n3.8E+05, Run-out",
        "life,status\r1250.5,F\r380000,S\r\u001A",
        "life;status\n1250,5;Bruch\n3,8e5;Durchläufer\n",
        "sep=;\nlife;status\n1.250,5;F\n380.000;S\n",
        "life\tstatus\n1 250,5\tF\n380\u00A0000\tS\n",
        "life,status\n\"1,250.5\",F\n\"380,000\",S\n",
        "life;status\n1'250.5;F\n3.8×10^5;S\n",
        "life, status\n\"1,250.5\", \"F\"\n3.8 × 10⁵, \"S\"\n",
        "| life | status |\n|---|:--|\n| 1250.5 | F |\n| 380000 | S |\n",
        "life status\n1250.5 F\n380000 S\n",
        "# life status\n  1250.5   F\n  380000   S\n",
        "Test 7\nLife (h)   Status\n--------   ------\n  1250.5   failed\n  380000   no failure\n",
        "Life,,\nOperator:,\"Li, W\",\nTemp,20,\n,,\nlife,status,\n[h],-,\n1250.5,F,\n,,\n# paused\n380000,S,\n,,\n",
        ",,\n,life,status\n,cycles,\n,1250.5,F\n,380000,S\n",
        "life,status\n-,-\n1250.5,failed.\n380000,susp.\n",
        "\"life\" \"status\"\n\"1\" 1250.5 \"F\"\n\"2\" 380000 \"S\"\n",
        "life\t\tstatus\n1250.5\t\tF\n380000\tS\n",
        "life,status,,,\n1250.5,F,,Mean,7\n380000,S,,,\n,,,SD,3\n",
        "#,life,status\n#1,1250.5,F\n#2,380000,S\n",
        "id,\"Life\n(h)\",status,note\nA,1250.5,F,\"two\nlines; a, b\"\nB,380000,S,6\" bar\n",
        "life,status\n1250.5 h,F\n380000 h,S\n\nSource: rig log of May\n",
        "life,status\n1250.5,\n380000,runout\n",
        "life,status\n'1250.5,F\n>380000,S\n",
        "ｌｉｆｅ,status\n１２５０．５,失效\n380000,删失\n",
      })
  void givesTheSameSpecimens(String text) {
    assertThat(DataFolder.show(files.read(text, "value: life, status: status")))
        .isEqualTo("1250.5 380000+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      17.88~28.92~            |                  | 17.88 28.92
      17,88~28,92~5~          |                  | 17.88 28.92 5
      12 500~13 750~          |                  | 12500 13750
      Rig 4~hours~17,88~28,9~ |                  | 17.88 28.9
      Life, h~17,88~28,92~    | value: Life      | 17.88 28.92
      ,17~,28~                | delimiter: comma | 17 28
      17~28~                  | value: cycles    | 17 28
      a,b~17,88~28,92~        | value: a         | 17 28
      t~>1e7~10000000+~≥5~<3~10^3~−2~ |          | 10000000+ 10000000+ 5+ [;3] 1000 -2
      t~04:28:48~100:30:00~   |                  | 4.48 100.5
      t~04:28:48~1:30~        | unit: s          | 16128 90
      t~4:30~2~               | unit: h          | 4.5 2
      t~1,234~2,500~          | decimal: point   | 1234 2500
      t~1,234~2,500~          | decimal: ','     | 1.234 2.5
      t~1,234~1,234,567~      |                  | 1234 1234567
      t~1,234~0,5~            |                  | 1.234 0.5
      t~18.830~20.800~        |                  | 18.83 20.8
      t;e~1.234;0,5~987;0,7~  | value: t         | 1234 987
      5,F~6,S~                | columns: [t, s], value: t, status: s | 5 6+
      5,1~6,0~                | value: column 1, status: {column: column 2, failed: 1} | 5 6+
      t,c~5,yes~6,No~         | value: t, status: {column: c, failed: [no]} | 5+ 6
      t,m~5,E~6,D~7,censored~ | value: t, status: {column: m, failed: [E]} | 5 6+ 7+
      t,s~5,S~6,F~            | value: t, status: none | 5 6
      t~5~1e7 (run-out)~2000 RO~>9 (no failure)~ | value: t | 5 10000000+ 2000+ 9+
      t,~5,1~6,0~             | value: t, status: {column: column 2, failed: 1} | 5 6+
      t,lot~5,A~6,S~7,C~      | value: t         | 5 6 7
      r,t~4,1~,2~8,3~,4~      | value: t, group: r | 4: 1 2 | 8: 3 4
      r,t~4,1~,2~8,3~,4~      | value: t, where: {r: 8.0}, fill-down: r | 3 4
      g,t~max,1~min,2~max,3~min,4~ | value: t, group: g | max: 1 3 | min: 2 4
      F,4,6.5~0.1,40,50~0.9,45,~ | value: [4, 6.5] | 4: 40 45 | 6.5: 50
      A     B~406   405~      536~ | value: [A, B] | A: 406 | B: 405 536
      t,u~x,y~5,6~            | header: 2, value: x | 5
      """)
  void reads(org.junit.jupiter.params.aggregator.ArgumentsAccessor row) {
    String expected =
        IntStream.range(2, row.size()).mapToObj(row::getString).collect(Collectors.joining(" | "));
    assertThat(
            DataFolder.show(
                files.read(
                    row.getString(0).replace('~', '\n'),
                    Objects.requireNonNullElse(row.getString(1), ""))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t~1,234~2,500~            |                      | d.csv:2:1: '1,234' in column 't' is ambiguous | 'decimal: point'
      t,s~987,F~"1,234",F~      | value: t, status: s  | d.csv:3:1: '1,234'        | 'decimal: comma'
      t;s~1.234;F~2.500;F~      | value: t, status: s  | d.csv:2:1: '1.234'        | ambiguous
      t;s~987;F~1,234;F~        | value: t, status: s  | d.csv:3:1: '1,234'        | ambiguous
      t~987~1.234~              |                      | d.csv:3:1: '1.234'        | ambiguous
      t~1.5~2,5~                |                      | d.csv:3:1: '2,5'          | one decimal mark
      t,s~17,88,F~              | value: t, status: s  | d.csv:2: this row has 3 cells | in quotes
      t,s~,F~5,F~               | value: t, status: s  | d.csv:2:1: the life       | is empty
      t,s~n/a,F~5,F~            | value: t, status: s  | d.csv:2:1: 'n/a'          | not a number
      1O5~200~300~              |                      | d.csv:1:1: '1O5'          | not a number
      t~#N/A~5~                 |                      | d.csv:2:1: '#N/A'         | not a number
      t~5~02.03.2026 14:30~     |                      | d.csv:3:1                 | is a date
      t~5k~1200¹~               |                      | d.csv:2:1: '5k'           | d.csv:3:1
      t~5 h~30 min~             |                      | d.csv:3:1: '30 min'       | one unit
      t~4:28~                   |                      | d.csv:2:1: '4:28'         | 'unit: h'
      t,s~5,F~6,faild~          | value: t, status: s  | d.csv:3:2: unknown status 'faild' | Did you mean 'failed'?
      t,s~5,broke~6,brokw~      | value: t, status: {column: s, failed: broke} | d.csv:3:2 | unknown status
      t,s~5,1~6,0~7,2~          | value: t, status: {column: s, failed: 1} | d.csv:4:2 | unknown status '2'
      t,s~5,1~6,0~              | value: t, status: s  | d.csv:2:2: the status is a code | failed: [1]
      t,s~5,F~6,~7,S~           | value: t, status: s  | d.csv:3:2: the status is empty | failed:
      t,s~>5,F~                 | value: t, status: s  | d.csv:2:1: '>5'           | given as failed
      t,s~5,F~6,S~              | value: t             | d.csv:3:2: column 's' holds 'S' | 'status: none'
      t,note~5,~6,run-out at 6~ | value: t             | d.csv:3:2: column 'note'  | runout: [...]
      t,note~5,~6,stopped at 6~ | value: t             | d.csv:3:2: column 'note'  | 'status: none'
      t~5~7~3 suspended~        | value: t             | d.csv:4:1                 | not a number
      t,censored~5,0~6,1~       | value: t             | column 'censored'         | failed: [...]
      id,t~1,5~2,6~Total,11~    | value: t             | d.csv:4:1: the row 'Total' | Delete the row
      id,t~1,5~2,6~Mean:,5.5~   | value: t             | d.csv:4:1: the row 'Mean:' | summary
      id,t~1,5~2,6~,11~         | value: t             | d.csv:4:2: the last row   | total
      t,s~5,F~t,s~6,F~          | value: t, status: s  | d.csv:3:1                 | header is repeated
      t,n~5,"a~6,b~7,c~         | value: t             | d.csv:2:2                 | swallow
      g,t~a,1~a,2~,3~b,4~       | value: t, group: g   | d.csv:4:1: column 'g' is empty | fill-down: g
      r,t~4,1~,2~8,3~,4~        | value: t, where: {r: 8} | d.csv:3:1              | fill-down: r
      g,t~cast,1~               | value: t, where: {g: casd} | no row has 'casd'   | Did you mean 'cast'?
      t,n~5,1.5~                | value: t, count: n   | d.csv:2:2: '1.5'          | whole number
      a,b~5,3~                  | lower: a, upper: b   | d.csv:2:2: '3'            | before the interval's start
      id,cycles~1,5~            | value: cylces        | study.yaml:2              | Did you mean 'cycles'?
      5,F~t,s~6,F~              | value: t, status: s  | d.csv:1: this row looks like data | 'header: 2'
          t,note~987,~1,234,~       | value: t             | d.csv:3: this row has more commas | in quotes
          5,F~6,S~7,F~              | value: t, status: s  | no column 's'             | 'columns'
          ~                         | value: t             | d.csv: the file is empty  | export
          100 # first~200~          | delimiter: none                      | d.csv:1:1                 | not a number
          inf~200~                  |                      | d.csv:1:1                 | not a number
          t,x~100,~250,~175,average~ | value: t            | d.csv:4:2: the row 'average' | summary
          id,t~A,100~B,250~n,2~     | value: t             | d.csv:4:1: the row 'n'    | summary
          t,x~5,fail~9,pass~        | value: t             | column 'x'                | 'status: {column: x
          t,t~5,6~                  | value: t             | names 2 columns           | 'column 2'
      t,s~                      | value: t             | d.csv:1                   | no rows of data
      t~5~                      | failures: [1]        | both 'file' and 'failures' | one source
      """)
  void refuses(String text, String keys, String place, String words) {
    assertThatThrownBy(
            () -> files.read(text.replace('~', '\n'), Objects.requireNonNullElse(keys, "")))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(place)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t;s~18,830;F~20,800;F~ | value: t, status: s | decimal-assumed
      t,s~5,~6,runout~       | value: t, status: s | status-assumed
      t,d~5,1~6,0~7,1~       | value: t            | status-assumed
      t,~5,~6,*~             | value: t            | status-assumed
      t~8125~1e7~93711~1e7~  | value: t            | status-assumed
      qty,t~1,5~30,6~        | value: t            | rows-skipped
      id,t~A,5~#2,6~B,8~     | value: t            | rows-skipped
      a,b~1,2~,3~4,5~        | value: [a, b]       | rows-skipped
      g,t~Cast,5~cast,6~     | value: t, group: g  | similar-names
      about 5~6~7~           | unit: h             | rows-skipped
          t~3~5~7~9~24~          | value: t            | possible-total
      """)
  void warns(String text, String keys, String code) {
    assertThat(files.read(text.replace('~', '\n'), keys).warnings())
        .extracting(Caveat::code)
        .containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t,d~5,1~6,0~7,1~       | value: t, status: none
      t,d~5,1~6,0~7,1~       | value: t, group: d
      t,d~5,1~>6,0~7,1~      | value: t
      t,rig~5,1~6,2~7,1~     | value: t
      t~10~30~20~30~30~      | value: t
      t~512~537~537~537~     | value: t
      count,t~1,5~30,6~      | value: count
      """)
  void hasNoDoubtWhereTheStudyOrTheDataExplainIt(String text, String keys) {
    assertThat(files.read(text.replace('~', '\n'), keys).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,寿命",
    "UTF-16LE,life",
    "UTF-16BE,life",
    "x-UTF-16LE-BOM,Ресурс",
    "UTF-32,life",
    "windows-1252,Durée",
    "windows-1250,Trwałość",
    "windows-1251,Ресурс",
    "GBK,寿命",
    "Shift_JIS,寿命",
    "x-MacRoman,Durée"
  })
  void findsTheEncoding(String charset, String name) {
    byte[] bytes =
        ((charset.equals("UTF-32") ? "\uFEFF" : "") + "id\t" + name + "\r\n1\t5\r\n2\t7\r\n")
            .getBytes(Charset.forName(charset));
    Dataset dataset = files.file("d.txt", bytes).read("file: d.txt, value: " + name);
    assertThat(DataFolder.show(dataset)).isEqualTo("5 7");
    assertThat(dataset.warnings()).isEmpty();
  }

  @Test
  void saysWhenACodePageIsAssumed() {
    files.file("d.csv", "g,t\nСталь,5\n".getBytes(Charset.forName("windows-1251")));
    assertThat(files.read("file: d.csv, value: t, group: g").warnings())
        .extracting(Caveat::code)
        .containsExactly("encoding-assumed");
    assertThat(DataFolder.show(files.read("file: d.csv, value: t, group: g, encoding: cp1251")))
        .isEqualTo("Сталь: 5");
  }

  @Test
  void refusesAStrayByteOnlyInACellThatIsUsed() {
    String text = "g,t,note\nCrème,5,\nCrème,6,\nCrème,7,x\n";
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE8;
    assertThat(DataFolder.show(files.file("d.csv", bytes).read("file: d.csv, value: t, group: g")))
        .isEqualTo("Crème: 5 6 7");
    bytes[text.indexOf('C')] = (byte) 0xC7;
    assertThatThrownBy(() -> files.file("d.csv", bytes).read("file: d.csv, value: t, group: g"))
        .hasMessageContaining("d.csv:2:1: the group");
  }

  @Test
  void accountsForEveryRow() {
    assertThat(
            files.read("Rig 4\nt;s\nh;\n1,5;F\n\n# stop\n2,5;S\n", "value: t, status: s").reading())
        .containsExactly(
            "Read from d.csv (semicolon-separated, UTF-8), with the header on line 2 and units on line 3.",
            "Not read as data: 1 title row (line 1); 1 comment (line 6); 1 blank row (line 5).",
            "In column 's', 'F' is a failure and 'S' is a run-out.",
            "Numbers were read with a decimal comma.",
            "All 2 rows were used.",
            "Columns used: 't' for value; 's' for status.",
            "No column was left unused.",
            "In all: 2 specimens (1 failure, 1 run-out), values 1.5 to 2.5 h.");
  }

  @Test
  void listsOnlyTheFirstFaultsOfAKind() {
    assertThatThrownBy(
            () -> files.read("t,s\n" + "5,odd\n".repeat(50) + ",F\n", "value: t, status: s"))
        .isInstanceOfSatisfying(StudyException.class, e -> assertThat(e.problems()).hasSize(12))
        .hasMessageContaining("40 more rows")
        .hasMessageContaining("d.csv:52:1");
  }

  @Test
  void refusesWhatExceedsALimit() {
    String groups =
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(group -> "g" + group + ",5\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> files.read("g,t\n" + groups, "value: t, group: g"))
        .hasMessageContaining("d.csv:10002:1")
        .hasMessageContaining("more than 10000");
    assertThatThrownBy(
            () -> files.read("t,u\n5" + ",".repeat(20_000), "value: t, delimiter: comma"))
        .hasMessageContaining("d.csv:2: this row has more than 16384 cells");
  }
}
