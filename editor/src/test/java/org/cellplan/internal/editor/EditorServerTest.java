package org.cellplan.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorServerTest {
  @TempDir Path folder;
  private EditorServer server;
  private String host;
  private String token;

  @BeforeEach
  void start() {
    server = EditorServer.start(folder.resolve("cell.json"), 0);
    host = server.address().getAuthority();
    token = server.address().getQuery();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void onlyTheHolderOfTheTokenAtThePrintedAddressIsAnswered() throws IOException {
    assertThat(host).startsWith("127.0.0.1:");
    assertThat(answer("GET /?" + token, "Host: " + host, ""))
        .startsWith("HTTP/1.1 200")
        .contains("<svg id=\"floor\"");
    assertThat(answer("GET /", "Host: " + host, "")).startsWith("HTTP/1.1 403");
    assertThat(answer("GET /?" + token + "0", "Host: " + host, "")).startsWith("HTTP/1.1 403");
    assertThat(answer("GET /?" + token, "Host: cells.example", "")).startsWith("HTTP/1.1 403");
    assertThat(
            answer(
                "POST /api/open?" + token,
                "Host: " + host + "\r\nOrigin: http://cells.example",
                "{}"))
        .startsWith("HTTP/1.1 403");
    assertThat(
            answer("POST /api/open?" + token, "Host: " + host + "\r\nOrigin: http://" + host, "{}"))
        .startsWith("HTTP/1.1 200")
        .contains("plate-lab");
    assertThat(answer("GET /cell.json?" + token, "Host: " + host, "")).startsWith("HTTP/1.1 404");
  }

  @Test
  void aLargeOrMalformedRequestIsRefused() throws IOException {
    assertThat(
            answer("POST /api/save?" + token, "Host: " + host + "\r\nContent-Length: 3000000", ""))
        .startsWith("HTTP/1.1 413");
    assertThat(answer("POST /api/save?" + token, "Host: " + host, "{\"cell\": "))
        .startsWith("HTTP/1.1 400");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noFileIsReadOrWrittenThatTheCellDidNotName() throws IOException {
    Files.writeString(folder.resolve("other.obj"), "v 0 0 0");
    for (String cell :
        new String[] {
          "{\"robot\": {\"urdf\": \"other.urdf\"}}",
          "{\"components\": \"other.csv\"}",
          "{\"components\": [{\"name\": \"a\", \"Shapes\": [{\"MESH\": \"other.obj\"}]}]}"
        }) {
      for (String request : new String[] {"preview", "check", "save"}) {
        assertThat(
                answer(
                    "POST /api/" + request + "?" + token,
                    "Host: " + host,
                    "{\"spots\": [], \"cell\": " + cell + "}"))
            .as(request + cell)
            .contains("opens only what the cell named");
      }
    }
    assertThat(answer("POST /api/drop?name=..%2Fup.stl&" + token, "Host: " + host, "solid"))
        .contains("is not a plain file's name");
    assertThat(answer("POST /api/drop?name=other.obj&" + token, "Host: " + host, "no mesh"))
        .startsWith("HTTP/1.1 400");
    assertThat(folder.toFile().list()).containsExactly("other.obj");
    assertThat(folder.resolve("other.obj")).hasContent("v 0 0 0");
  }

  /** Written out, since Java's client sets no Host of one's own choice. */
  private String answer(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String length = body.isEmpty() ? "" : "\r\nContent-Length: " + body.length();
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nConnection: close\r\n"
                      + headers
                      + length
                      + "\r\n\r\n"
                      + body)
                  .getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
