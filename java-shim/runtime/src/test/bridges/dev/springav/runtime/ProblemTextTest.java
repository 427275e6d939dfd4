package dev.springav.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemTextTest {

  private static String convert(String body) {
    return new ProblemText(410, 404).convert(body.replace('\'', '"')).replace('"', '\'');
  }

  @Test
  void changesEachSpellingOfTheStatus() {
    assertThat(convert("{ 'title' : 'Gone', 'status' : 410 }"))
        .isEqualTo("{ 'title' : 'Not Found', 'status' : 404 }");
    assertThat(convert("{'status':'410','error':'GONE'}"))
        .isEqualTo("{'status':'404','error':'NOT_FOUND'}");
  }

  @Test
  void leavesWhatIsNestedOrSaysSomethingElse() {
    String body =
        "{'detail':'\\'status\\':410 }','cause':{'status':410},'all':[{'title':'Gone'}],"
            + "'title':'Gone fishing','count':410,'error':4100,'status':";
    assertThat(convert(body + "410}")).isEqualTo(body + "404}");
    assertThat(convert("status: 410")).isEqualTo("status: 410");
  }

  @Test
  void changesXml() {
    String start = "<?xml version='1.0'?><problem xmlns='urn:ietf:rfc:7807'><detail/>";
    String end = "<cause><status>410</status></cause></problem>";
    assertThat(convert(start + "<title>Gone</title><status>410</status>" + end))
        .isEqualTo(start + "<title>Not Found</title><status>404</status>" + end);
  }
}
