package bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Sends two requests in alternating rounds, and prints a line for each pair of rounds. One thread
 * writes ready-made bytes to a few connections, several requests at a time, so that the server
 * never waits and its time is what counts.
 *
 * <p>The two rounds of a pair take turns in short slices, since a shared machine changes its speed
 * within a second. All slices count, also those with a pause of the garbage collector.
 *
 * <p>Arguments: PORT[,PORT] WARM_UP_SECONDS PAIRS ROUND_MILLISECONDS PATH BODY_FILE PATH BODY_FILE
 *
 * <p>A line has both rates, the microseconds of this process for each request, and both counts of
 * requests.
 */
public class Load {
  private static final int CONNECTIONS = 4;
  private static final int PIPELINED = 16;
  private static final int SLICES = 10;
  private static final String LAST_CHUNK = "\r\n0\r\n\r\n";

  private final Socket[] sockets = new Socket[CONNECTIONS];
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] batch;
  private final int answerLength;
  private long sent;

  Load(int port, String path, String body) throws IOException {
    String request =
        "POST "
            + path
            + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
            + "Content-Length: "
            + body.length()
            + "\r\n\r\n"
            + body;
    batch = request.repeat(PIPELINED).getBytes(ISO_8859_1);
    for (int index = 0; index < CONNECTIONS; index++) {
      sockets[index] = new Socket("127.0.0.1", port);
      sockets[index].setTcpNoDelay(true);
      sockets[index].setSoTimeout(30_000);
    }
    sockets[0].getOutputStream().write(request.getBytes(ISO_8859_1));
    String answer = "";
    while (!answer.endsWith(LAST_CHUNK)) {
      answer += new String(buffer, 0, sockets[0].getInputStream().read(buffer), ISO_8859_1);
    }
    for (String field : body.split("[\\[\\]{},]")) {
      require(answer.contains(field), answer);
    }
    answerLength = answer.length();
  }

  /** Gives the nanoseconds until the last answer has come. */
  long slice(int milliseconds) throws IOException {
    long start = System.nanoTime();
    for (Socket socket : sockets) {
      send(socket);
    }
    while (System.nanoTime() - start < milliseconds * 1_000_000L) {
      for (Socket socket : sockets) {
        receive(socket);
        send(socket);
      }
    }
    for (Socket socket : sockets) {
      receive(socket);
    }
    return System.nanoTime() - start;
  }

  private void send(Socket socket) throws IOException {
    socket.getOutputStream().write(batch);
    sent += PIPELINED;
  }

  /** Every answer is as long as the first, so there is nothing to parse. */
  private void receive(Socket socket) throws IOException {
    int length = socket.getInputStream().readNBytes(buffer, 0, answerLength * PIPELINED);
    require(length == answerLength * PIPELINED, "a closed connection");
    for (int at = 0; at < length; at += answerLength) {
      String status = new String(buffer, at, 12, ISO_8859_1);
      require(status.equals("HTTP/1.1 201"), status);
    }
  }

  private static void require(boolean expected, String answer) {
    if (!expected) {
      throw new IllegalStateException("Unexpected answer: " + answer);
    }
  }

  public static void main(String[] args) throws IOException {
    String[] ports = args[0].split(",");
    int milliseconds = Integer.parseInt(args[3]);
    int warmUpPairs = Integer.parseInt(args[1]) * 1000 / milliseconds / 2;
    Load[] loads = {
      new Load(Integer.parseInt(ports[0]), args[4], Files.readString(Path.of(args[5]))),
      new Load(
          Integer.parseInt(ports[ports.length - 1]), args[6], Files.readString(Path.of(args[7])))
    };
    for (int pair = -warmUpPairs; pair < Integer.parseInt(args[2]); pair++) {
      long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      long[] sent = {loads[0].sent, loads[1].sent};
      long[] nanoseconds = new long[2];
      // Each goes first in every other pair, so that a drift favours neither.
      for (int turn = 0; turn < 2 * SLICES; turn++) {
        int index = (pair + turn) & 1;
        nanoseconds[index] += loads[index].slice(milliseconds / SLICES);
      }
      cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu;
      long first = loads[0].sent - sent[0];
      long second = loads[1].sent - sent[1];
      if (pair >= 0) {
        System.out.println(
            first * 1e9 / nanoseconds[0]
                + " "
                + second * 1e9 / nanoseconds[1]
                + " "
                + cpu / 1000.0 / (first + second)
                + " "
                + first
                + " "
                + second);
      }
    }
  }
}
